package mortise.wm.model;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * An area as it is stored.
 *
 * @param editor empty for whichever is the main one
 * @param cell its place, on a grid of {@link Tiling#WHOLE} each way
 * @param regions those that the user has changed, by name
 */
public record AreaState(int id, String editor, Rect cell, Map<String, RegionState> regions) {
  public static final String HEADER = "header";
  public static final String TOOLBAR = "toolbar";
  public static final String MAIN = "main";
  public static final String SIDEBAR = "sidebar";

  /** The regions that hold panels. */
  public static final List<String> REGIONS = List.of(TOOLBAR, MAIN, SIDEBAR);

  /**
   * What the user has done to a region.
   *
   * @param tab the choice, which outlasts its tab since that may return with an add-on
   */
  public record RegionState(int width, boolean hidden, String tab) {}

  public RegionState region(String name) {
    return regions.getOrDefault(name, new RegionState(name.equals(TOOLBAR) ? 48 : 300, false, ""));
  }

  public AreaState withRegion(String name, UnaryOperator<RegionState> change) {
    var changed = new TreeMap<>(regions);
    changed.put(name, change.apply(region(name)));
    return new AreaState(id, editor, cell, changed);
  }

  public AreaState showing(String other) {
    return new AreaState(id, other, cell, regions);
  }

  AreaState at(Rect other) {
    return new AreaState(id, editor, other, regions);
  }
}
