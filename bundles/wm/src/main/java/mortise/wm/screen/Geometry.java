package mortise.wm.screen;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import mortise.api.ui.Panel;
import mortise.wm.Display;
import mortise.wm.HostSettings;
import mortise.wm.WindowManager;
import mortise.wm.layout.Hiding;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Role;

/**
 * Where areas and regions lie, in pixels at a scale of 1. A window and a screenshot with no display
 * both follow it, and it runs no add-on's code.
 */
public final class Geometry {
  public static final int TOP_BAR = 30;
  public static final int STATUS_BAR = 26;

  /** Between areas, where the pointer can take hold of an edge. */
  public static final int GAP = 4;

  private static final int HEADER = 34;
  private static final int ROOM_FOR_MAIN = 220;
  private static final int NARROWEST_SIDEBAR = 140;

  private final WindowManager host;

  public Geometry(WindowManager host) {
    this.host = host;
  }

  /** The user's scale, times that of the desktop's font. */
  public double scale() {
    return host.data().setting(HostSettings.UI_SCALE)
        * host.display().map(Display::desktopScale).orElse(1.0);
  }

  /** The screen. With no display it is an ordinary one. */
  public Rect screen() {
    return host.display().map(Display::screen).orElse(new Rect(0, 0, 1920, 1080));
  }

  /** The size of a window's content, in the screen's pixels. */
  public Rect pixelsOf(WindowState window) {
    Rect bounds = window.bounds();
    return new Rect(
        0,
        0,
        bounds.width() > 0 ? bounds.width() : usual(window.isMain() ? 1100 : 820, screen().width()),
        bounds.height() > 0
            ? bounds.height()
            : usual(window.isMain() ? 700 : 560, screen().height()));
  }

  /** The part of a window between its bars. */
  public Rect workspaceOf(WindowState window) {
    Rect pixels = pixelsOf(window);
    int top = window.isMain() ? TOP_BAR : 0;
    return new Rect(
        0,
        top,
        (int) Math.ceil(pixels.width() / scale()),
        Math.max(0, (int) Math.ceil(pixels.height() / scale()) - top - STATUS_BAR));
  }

  /** An area's place in its window. */
  public Rect boundsOf(WindowState window, Pane pane) {
    Rect whole = workspaceOf(window);
    if (window.maximized() == pane.id()) {
      return whole;
    }
    ToIntFunction<Side> edge =
        side ->
            side.of(pane.cell())
                    * (side.isVertical() ? whole.width() : whole.height())
                    / Tiling.WHOLE
                + (!Tiling.isInner(pane, side)
                    ? 0
                    : side == Side.LEFT || side == Side.TOP ? GAP / 2 : -GAP / 2);
    return Rect.between(
            edge.applyAsInt(Side.LEFT),
            edge.applyAsInt(Side.TOP),
            edge.applyAsInt(Side.RIGHT),
            edge.applyAsInt(Side.BOTTOM))
        .within(whole);
  }

  /** The places in an area of the regions that it shows, by name. */
  public Map<String, Rect> regionsOf(WindowState window, Pane pane) {
    Rect area = boundsOf(window, pane);
    int toolbar = Math.min(widthOf(pane, Pane.TOOLBAR), area.width() / 2);
    int sidebar = sidebarIn(area.width() - toolbar, widthOf(pane, Pane.SIDEBAR));
    int top = Math.min(HEADER, area.height());
    int right = area.width() - sidebar;
    var regions = new LinkedHashMap<String, Rect>();
    regions.put(Pane.HEADER, new Rect(0, 0, area.width(), top));
    if (toolbar > 0) {
      regions.put(Pane.TOOLBAR, Rect.between(0, top, toolbar, area.height()));
    }
    regions.put(Pane.MAIN, Rect.between(toolbar, top, right, area.height()));
    if (sidebar > 0) {
      regions.put(Pane.SIDEBAR, Rect.between(right, top, area.width(), area.height()));
    }
    return regions;
  }

  /** The place of an area's main region in its window; empty if the area is gone. */
  public Optional<Rect> mainRegionOf(int area) {
    return host.screens()
        .windowOf(area)
        .map(
            window -> {
              Pane pane = host.screens().pane(area);
              return requireNonNull(regionsOf(window, pane).get(Pane.MAIN))
                  .within(boundsOf(window, pane));
            });
  }

  /**
   * Whether any panel that is not hidden names this region of an editor, whatever its poll says
   * now.
   */
  public boolean hasRegion(String editor, String region) {
    return host.registry().all(Role.PANEL).stream()
        .anyMatch(panel -> isIn(panel, editor, region) && !new Hiding(host).isHidden(panel, ""));
  }

  /** Whether a panel lies directly in a region of an editor. */
  public static boolean isIn(Contribution<Panel> panel, String editor, String region) {
    return !editor.isEmpty()
        && panel.text("editor").equals(editor)
        && panel.text("region").equals(region)
        && panel.text("parent").isEmpty();
  }

  /**
   * In a narrow area the sidebar shares with the main region, and in a very narrow one gives way.
   */
  private static int sidebarIn(int room, int wanted) {
    int most = Math.max(room - ROOM_FOR_MAIN, room / 2);
    return most >= Math.min(wanted, NARROWEST_SIDEBAR) ? Math.min(wanted, most) : 0;
  }

  private int widthOf(Pane pane, String region) {
    return pane.region(region).hidden() || !hasRegion(host.screens().editorOf(pane), region)
        ? 0
        : pane.region(region).width();
  }

  private int usual(int size, int room) {
    int scaled = (int) Math.round(size * scale());
    return host.display().isPresent() ? Math.min(scaled, room) : scaled;
  }
}
