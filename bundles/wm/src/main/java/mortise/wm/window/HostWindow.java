package mortise.wm.window;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import mortise.api.ui.Area;
import mortise.api.ui.Window;
import mortise.wm.model.AreaState;
import mortise.wm.model.Rect;
import mortise.wm.model.WindowState;

/** A snapshot of a window and its areas, as add-ons see it. */
record HostWindow(int id, List<AreaSnapshot> snapshots) implements Window {
  record AreaSnapshot(int id, String editor, String tool, int width, int height) {}

  /** Creates an area outside any window, for an editor that no area shows. */
  static Area detached(String editor, String tool) {
    return new HostWindow(0, List.of(new AreaSnapshot(0, editor, tool, 800, 600))).areas().get(0);
  }

  static Window of(WindowState window, Screens screens, Geometry geometry, Tools tools) {
    return new HostWindow(
        window.id(),
        window.tiling().areas().stream()
            .sorted(Comparator.comparing(area -> area.id() != window.maximized()))
            .map(
                area -> {
                  Rect main = requireNonNull(geometry.regionsOf(window, area).get(AreaState.MAIN));
                  return new AreaSnapshot(
                      area.id(),
                      screens.editorOf(area),
                      tools.activeIdIn(screens.editorOf(area)),
                      main.width(),
                      main.height());
                })
            .toList());
  }

  @Override
  public List<Area> areas() {
    return snapshots.stream()
        .<Area>map(
            area ->
                new HostArea(
                    area.id(), area.editor(), area.tool(), area.width(), area.height(), this))
        .toList();
  }

  private record HostArea(int id, String editor, String tool, int width, int height, Window window)
      implements Area {}
}
