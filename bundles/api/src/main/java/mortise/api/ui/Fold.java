package mortise.api.ui;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** A section of a {@link Layout} that opens and closes. */
@ProviderType
public interface Fold {
  /** Returns the layout of the row that is always shown. */
  Layout header();

  /**
   * Returns the layout of the column below the header. The result is empty while the section is
   * closed, so that the caller can skip drawing content that would not be shown.
   */
  Optional<Layout> body();
}
