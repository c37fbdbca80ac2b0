package mortise.wm.model;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * The stored state of one area of a window.
 *
 * @param editor the editor's id; empty for the application's main editor
 * @param cell the area's place in its window, on a grid that is {@link Tiling#WHOLE} units wide and
 *     high
 * @param regions the regions that the user has changed, by name
 */
public record AreaState(int id, String editor, Rect cell, Map<String, RegionState> regions) {
  public static final String HEADER = "header";
  public static final String TOOLBAR = "toolbar";
  public static final String MAIN = "main";

  /** The part of the sidebar below its tabs. Panels name it as their region. */
  public static final String FOOTER = "footer";

  public static final String SIDEBAR = "sidebar";

  /** The regions that hold panels. */
  public static final List<String> REGIONS = List.of(TOOLBAR, MAIN, SIDEBAR);

  /**
   * The user's settings for one region.
   *
   * @param tab the chosen tab. The choice is kept while no such tab exists, because an add-on may
   *     bring the tab back.
   */
  public record RegionState(int width, boolean hidden, String tab) {}

  /** Returns a region's settings, or the defaults if the user has not changed it. */
  public RegionState region(String name) {
    return regions.getOrDefault(name, new RegionState(name.equals(TOOLBAR) ? 48 : 300, false, ""));
  }

  public AreaState withRegion(String name, UnaryOperator<RegionState> change) {
    var changed = new TreeMap<>(regions);
    changed.put(name, change.apply(region(name)));
    return new AreaState(id, editor, cell, changed);
  }

  public AreaState showing(String editorId) {
    return new AreaState(id, editorId, cell, regions);
  }

  AreaState at(Rect newCell) {
    return new AreaState(id, editor, newCell, regions);
  }
}
