package mortise.wm.model;

import java.util.List;

/**
 * A window as it is stored.
 *
 * @param bounds its place and the size of its content, in the screen's pixels. A width of 0 stands
 *     for the usual size, and an x of {@link #ANYWHERE} for the middle.
 * @param maximized the id of the area that fills it, or 0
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

  /** With other areas. If their number changes, all are shown. */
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
