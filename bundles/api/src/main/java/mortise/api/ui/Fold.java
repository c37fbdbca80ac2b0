package mortise.api.ui;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** A section of a {@link Layout} that opens and closes. */
@ProviderType
public interface Fold {
  /** The row that is always shown. */
  Layout header();

  /** The column below it; empty while the section is closed, so that nothing is drawn in vain. */
  Optional<Layout> body();
}
