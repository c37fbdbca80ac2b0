package mortise.wm.model;

import java.util.List;

/**
 * The stored state of a window.
 *
 * @param bounds the window's position and the size of its content, in screen pixels. A width of 0
 *     means the default size, and an x of {@link #ANYWHERE} means the centre of the screen.
 * @param maximized the id of the area that fills the window, or 0
 */
public record WindowState(int id, Rect bounds, Tiling tiling, int maximized) {
  public static final int MAIN = 1;
  public static final int ANYWHERE = Integer.MIN_VALUE;

  /** The main window of a new profile, unless the distribution has a layout. */
  public static final WindowState FIRST =
      new WindowState(MAIN, new Rect(ANYWHERE, 0, 0, 0), Tiling.of(1, ""), 0);

  public boolean isMain() {
    return id == MAIN;
  }

  /** The areas that are in view. */
  public List<AreaState> shown() {
    return tiling.find(maximized).map(List::of).orElse(tiling.areas());
  }

  /**
   * Returns this window with another tiling. If the number of areas changes, no area stays
   * maximized.
   */
  public WindowState with(Tiling other) {
    return new WindowState(
        id, bounds, other, other.areas().size() == tiling.areas().size() ? maximized : 0);
  }

  public WindowState maximizing(int areaId) {
    return new WindowState(id, bounds, tiling, areaId);
  }

  public WindowState at(Rect other) {
    return new WindowState(id, other, tiling, maximized);
  }
}
