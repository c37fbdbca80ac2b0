package mortise.wm.model;

import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** All that a window shows at one moment, as plain data. */
public record WindowContent(
    WindowState window,
    String title,
    Rect pixels,
    Rect workspace,
    UiLocation location,
    List<Widget> topBar,
    List<AreaPart> areas,
    List<Widget> status,
    ModalHints modalHints) {
  /**
   * The content of one area.
   *
   * @param label the label of the area's editor
   * @param canvas what the area's editor painted, if the editor has a canvas
   */
  public record AreaPart(
      String label,
      UiLocation location,
      AreaState state,
      Rect bounds,
      Rect headerBounds,
      List<Widget> header,
      List<RegionPart> regions,
      Optional<List<CanvasMark>> canvas,
      Optional<TextPage> page) {}

  /**
   * The content of one region: its place in the area, the names of its tabs and how they are shown,
   * the panels on the chosen tab, and those below the tabs.
   */
  public record RegionPart(
      String name,
      Rect bounds,
      List<String> tabs,
      List<String> tabLabels,
      String tab,
      List<Widget> panels,
      List<Widget> footer) {
    public RegionPart withoutTabs(Collection<String> leftOut) {
      List<String> kept = tabs.stream().filter(other -> !leftOut.contains(other)).toList();
      return new RegionPart(
          name,
          bounds,
          kept,
          kept.stream().map(tabs::indexOf).map(tabLabels::get).toList(),
          tab,
          panels,
          footer);
    }
  }
}
