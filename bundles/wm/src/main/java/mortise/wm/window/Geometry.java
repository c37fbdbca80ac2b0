package mortise.wm.window;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import mortise.api.ui.Panel;
import mortise.wm.model.AreaState;
import mortise.wm.model.Edge;
import mortise.wm.model.Rect;
import mortise.wm.model.Tiling;
import mortise.wm.model.WindowMetrics;
import mortise.wm.model.WindowState;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import mortise.wm.state.HiddenItems;
import mortise.wm.state.HostSettings;
import mortise.wm.state.Preferences;
import mortise.wm.toolkit.Display;

/**
 * Computes where areas and regions lie, in pixels at a scale of 1. Both real windows and
 * screenshots without a display use it. It runs no add-on's code.
 */
public final class Geometry {
  public static final int TOP_BAR = 30;

  private static final int HEADER = 34;
  private static final int ROOM_FOR_MAIN = 220;
  private static final int NARROWEST_SIDEBAR = 140;

  private final Optional<Display> display;
  private final Registry registry;
  private final Preferences preferences;
  private final HiddenItems hiddenItems;
  private final Screens screens;
  private final Tools tools;

  public Geometry(
      Optional<Display> display,
      Registry registry,
      Preferences preferences,
      HiddenItems hiddenItems,
      Screens screens,
      Tools tools) {
    this.tools = tools;
    this.display = display;
    this.registry = registry;
    this.preferences = preferences;
    this.hiddenItems = hiddenItems;
    this.screens = screens;
  }

  /** Returns the user's interface scale, multiplied by the scale of the desktop's font. */
  public double scale() {
    return preferences.setting(HostSettings.UI_SCALE)
        * display.map(Display::desktopScale).orElse(1.0);
  }

  /** Returns the screen's bounds. Without a display, a screen of 1920 by 1080 is assumed. */
  public Rect screen() {
    return display.map(Display::screen).orElse(new Rect(0, 0, 1920, 1080));
  }

  /** The size of a window's content, in the screen's pixels. */
  public Rect pixelsOf(WindowState window) {
    Rect bounds = window.bounds();
    return new Rect(
        0,
        0,
        bounds.width() > 0
            ? bounds.width()
            : defaultSize(window.isMain() ? 1100 : 820, screen().width()),
        bounds.height() > 0
            ? bounds.height()
            : defaultSize(window.isMain() ? 700 : 560, screen().height()));
  }

  /** Returns the part of a window between the top bar and the status bar. */
  public Rect workspaceOf(WindowState window) {
    Rect pixels = pixelsOf(window);
    int top = window.isMain() ? TOP_BAR : 0;
    return new Rect(
        0,
        top,
        (int) Math.ceil(pixels.width() / scale()),
        Math.max(
            0, (int) Math.ceil(pixels.height() / scale()) - top - WindowMetrics.STATUS_BAR_HEIGHT));
  }

  /** An area's place in its window. */
  public Rect boundsOf(WindowState window, AreaState area) {
    Rect whole = workspaceOf(window);
    if (window.maximized() == area.id()) {
      return whole;
    }
    ToIntFunction<Edge> edge =
        side ->
            side.of(area.cell())
                    * (side.isVertical() ? whole.width() : whole.height())
                    / Tiling.WHOLE
                + (!Tiling.isInner(area, side)
                    ? 0
                    : side == Edge.LEFT || side == Edge.TOP
                        ? WindowMetrics.AREA_GAP / 2
                        : -WindowMetrics.AREA_GAP / 2);
    return Rect.between(
            edge.applyAsInt(Edge.LEFT),
            edge.applyAsInt(Edge.TOP),
            edge.applyAsInt(Edge.RIGHT),
            edge.applyAsInt(Edge.BOTTOM))
        .offsetBy(whole);
  }

  /** Returns the bounds of an area's visible regions by name, relative to the area. */
  public Map<String, Rect> regionsOf(WindowState window, AreaState area) {
    Rect bounds = boundsOf(window, area);
    int toolbar = Math.min(widthOf(area, AreaState.TOOLBAR), bounds.width() / 2);
    int sidebar = sidebarWidth(bounds.width() - toolbar, widthOf(area, AreaState.SIDEBAR));
    int top = Math.min(HEADER, bounds.height());
    int right = bounds.width() - sidebar;
    var regions = new LinkedHashMap<String, Rect>();
    regions.put(AreaState.HEADER, new Rect(0, 0, bounds.width(), top));
    if (toolbar > 0) {
      regions.put(AreaState.TOOLBAR, Rect.between(0, top, toolbar, bounds.height()));
    }
    regions.put(AreaState.MAIN, Rect.between(toolbar, top, right, bounds.height()));
    if (sidebar > 0) {
      regions.put(AreaState.SIDEBAR, Rect.between(right, top, bounds.width(), bounds.height()));
    }
    return regions;
  }

  /** The place of an area's main region in its window; empty if the area is gone. */
  public Optional<Rect> mainRegionOf(int areaId) {
    return screens
        .windowOf(areaId)
        .map(
            window -> {
              AreaState area = screens.area(areaId);
              return requireNonNull(regionsOf(window, area).get(AreaState.MAIN))
                  .offsetBy(boundsOf(window, area));
            });
  }

  /**
   * Whether a region of an editor has tools, a tool's settings, or any panel that the user has not
   * hidden. Polls are not asked.
   */
  public boolean hasRegion(String editor, String region) {
    return (region.equals(AreaState.TOOLBAR) && !tools.of(editor).isEmpty())
        || (region.equals(AreaState.SIDEBAR)
            && (tools.activeIn(editor).isPresent() || hasRegion(editor, AreaState.FOOTER)))
        || registry.having(Role.PANEL, "editor", editor).stream()
            .anyMatch(panel -> isIn(panel, editor, region) && !hiddenItems.isHidden(panel, ""));
  }

  /** Whether a panel lies directly in a region of an editor. */
  public static boolean isIn(Contribution<Panel> panel, String editor, String region) {
    return !editor.isEmpty()
        && panel.text("editor").equals(editor)
        && panel.text("region").equals(region)
        && panel.text("parent").isEmpty();
  }

  /**
   * Returns the sidebar's width. In a narrow area the sidebar gets at most half of the room, and in
   * a very narrow area it gets none.
   */
  private static int sidebarWidth(int room, int wanted) {
    int most = Math.max(room - ROOM_FOR_MAIN, room / 2);
    return most >= Math.min(wanted, NARROWEST_SIDEBAR) ? Math.min(wanted, most) : 0;
  }

  private int widthOf(AreaState area, String region) {
    return area.region(region).hidden() || !hasRegion(screens.editorOf(area), region)
        ? 0
        : area.region(region).width();
  }

  private int defaultSize(int size, int room) {
    int scaled = (int) Math.round(size * scale());
    return display.isPresent() ? Math.min(scaled, room) : scaled;
  }
}
