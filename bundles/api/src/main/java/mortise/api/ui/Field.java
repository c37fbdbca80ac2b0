package mortise.api.ui;

import org.osgi.annotation.versioning.ProviderType;

/** A field or a menu that was just added to a {@link Layout}. */
@ProviderType
public interface Field {
  /** Shows this text in place of its label; an empty one leaves the label out. */
  Field text(String text);
}
