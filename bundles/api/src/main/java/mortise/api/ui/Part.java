package mortise.api.ui;

import org.osgi.annotation.versioning.ProviderType;

/**
 * Anything that was just added to a {@link Layout}, or a layout itself. Each method changes the
 * part and returns it. A change to a layout applies to all that the layout contains.
 */
@ProviderType
public interface Part<T extends Part<T>> {
  /** Sets whether the part is enabled. A part that is not enabled is greyed and cannot be used. */
  T enabled(boolean enabled);

  /**
   * Sets whether the part is active. An inactive part is dimmed to show that it has no effect now,
   * but it can still be used.
   */
  T active(boolean active);

  /** Sets whether the part is highlighted to point out a problem. */
  T alert(boolean alert);

  /**
   * Multiplies the part's share of a row's width, and the part's height. Each factor must be from
   * 0.1 to 10.
   */
  T scale(double width, double height);

  /** Draws buttons with no frame. A string field looks like a label until it is double-clicked. */
  T flat();

  /**
   * Keeps the part's texts from being translated. Use this for text that comes from the user, such
   * as an object's name.
   */
  T untranslated();
}
