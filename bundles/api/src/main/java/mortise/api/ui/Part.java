package mortise.api.ui;

import org.osgi.annotation.versioning.ProviderType;

/**
 * Anything that was just added to a {@link Layout}, or a layout itself. Each method changes it and
 * returns it. On a layout it holds for all that the layout contains.
 */
@ProviderType
public interface Part<T extends Part<T>> {
  /** With false it is greyed and cannot be used. */
  T enabled(boolean enabled);

  /** With false it is dimmed, as having no effect now, and can still be used. */
  T active(boolean active);

  /** With true it stands out as a problem. */
  T alert(boolean alert);

  /** Multiplies its share of a row's width, and its height. Each factor is from 0.1 to 10. */
  T scale(double width, double height);

  /** Draws buttons with no frame. A string field looks like a label until it is double-clicked. */
  T flat();
}
