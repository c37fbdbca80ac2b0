package mortise.wm.window;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import mortise.api.ui.Area;
import mortise.api.ui.Window;
import mortise.wm.model.AreaState;
import mortise.wm.model.Rect;
import mortise.wm.model.WindowState;

/** A window with its areas as they stood at one moment. */
record HostWindow(int id, List<Facts> facts) implements Window {
  record Facts(int id, String editor, int width, int height) {}

  /** An area that is in no window, for an editor that none shows. */
  static Area detached(String editor) {
    return new HostWindow(0, List.of(new Facts(0, editor, 800, 600))).areas().get(0);
  }

  static Window of(WindowState window, Screens screens, Geometry geometry) {
    return new HostWindow(
        window.id(),
        window.tiling().areas().stream()
            .sorted(Comparator.comparing(area -> area.id() != window.maximized()))
            .map(
                area -> {
                  Rect main = requireNonNull(geometry.regionsOf(window, area).get(AreaState.MAIN));
                  return new Facts(area.id(), screens.editorOf(area), main.width(), main.height());
                })
            .toList());
  }

  @Override
  public List<Area> areas() {
    return facts.stream()
        .<Area>map(
            area -> new HostArea(area.id(), area.editor(), area.width(), area.height(), this))
        .toList();
  }

  private record HostArea(int id, String editor, int width, int height, Window window)
      implements Area {}
}
