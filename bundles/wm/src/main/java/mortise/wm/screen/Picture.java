package mortise.wm.screen;

import java.util.List;
import java.util.Optional;
import mortise.wm.layout.Widget;

/** All that a window shows at one moment, as plain data. */
public record Picture(
    WindowState window,
    String title,
    Rect pixels,
    Rect workspace,
    Spot spot,
    List<Widget> topBar,
    List<AreaPart> areas,
    List<Widget> status) {
  /**
   * One area.
   *
   * @param canvas what its editor painted, if it has a canvas
   */
  public record AreaPart(
      Spot spot,
      Pane pane,
      Rect bounds,
      Rect headerBounds,
      List<Widget> header,
      List<RegionPart> regions,
      Optional<List<Mark>> canvas,
      Optional<Page> page) {}

  /** One region: its place in the area, the names of its tabs, and the panels on the chosen one. */
  public record RegionPart(
      String name, Rect bounds, List<String> tabs, String tab, List<Widget> panels) {}
}
