package mortise.wm.context;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import mortise.api.ui.Area;
import mortise.api.ui.Window;
import mortise.wm.WindowManager;
import mortise.wm.screen.Pane;
import mortise.wm.screen.Rect;
import mortise.wm.screen.WindowState;

/** A window with its areas as they stood at one moment. */
record HostWindow(int id, List<Facts> facts) implements Window {
  record Facts(int id, String editor, int width, int height) {}

  /** An area that is in no window, for an editor that none shows. */
  static Area detached(String editor) {
    return new HostWindow(0, List.of(new Facts(0, editor, 800, 600))).areas().get(0);
  }

  static Window of(WindowManager host, WindowState window) {
    return new HostWindow(
        window.id(),
        window.tiling().panes().stream()
            .sorted(Comparator.comparing(pane -> pane.id() != window.maximized()))
            .map(
                pane -> {
                  Rect main =
                      requireNonNull(host.geometry().regionsOf(window, pane).get(Pane.MAIN));
                  return new Facts(
                      pane.id(), host.screens().editorOf(pane), main.width(), main.height());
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
