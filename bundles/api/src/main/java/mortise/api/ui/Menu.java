package mortise.api.ui;

import org.osgi.annotation.versioning.ConsumerType;

/** A list of entries that opens on demand. Annotate the component with {@link MenuType}. */
@ConsumerType
public interface Menu extends DrawFunction {}
