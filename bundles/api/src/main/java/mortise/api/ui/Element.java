package mortise.api.ui;

import org.osgi.annotation.versioning.ProviderType;

/** A {@link Part} that shows a text. */
@ProviderType
public interface Element<T extends Element<T>> extends Part<T> {
  /** Shows this text in place of the element's own. An empty string leaves the text out. */
  T text(String text);

  /**
   * Shows the Material Design icon with this name, such as {@code "plus"} or {@code
   * "cube-outline"}. The name {@code "my.addon:logo"} means the file {@code icons/logo.png} of that
   * add-on.
   */
  T icon(String name);

  /** Shows this tooltip in place of the element's own description. */
  T tooltip(String text);
}
