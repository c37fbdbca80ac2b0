package mortise.wm.view;

import java.util.List;
import java.util.Optional;
import mortise.wm.call.Modals;
import mortise.wm.call.OpenDialog;
import mortise.wm.keymap.Keymaps;
import mortise.wm.layout.Drawing;
import mortise.wm.model.DialogBody;
import mortise.wm.model.DialogHeader;
import mortise.wm.model.ModalHints;
import mortise.wm.model.Rect;
import mortise.wm.model.UiLocation;
import mortise.wm.model.Widget;
import mortise.wm.model.WindowContent;
import mortise.wm.model.WindowState;
import mortise.wm.state.Contexts;
import mortise.wm.toolkit.WindowSource;
import mortise.wm.window.Geometry;
import mortise.wm.window.Screens;

/** Answers a toolkit's questions about windows and dialogs from the parts of the kernel. */
public final class KernelWindowSource implements WindowSource {
  private final Contexts contexts;
  private final Screens screens;
  private final Geometry geometry;
  private final Modals modals;
  private final Keymaps keymaps;
  private final Drawing drawing;
  private final WindowDrawing windowDrawing;

  public KernelWindowSource(
      Contexts contexts,
      Screens screens,
      Geometry geometry,
      Modals modals,
      Keymaps keymaps,
      Drawing drawing,
      WindowDrawing windowDrawing) {
    this.contexts = contexts;
    this.screens = screens;
    this.geometry = geometry;
    this.modals = modals;
    this.keymaps = keymaps;
    this.drawing = drawing;
    this.windowDrawing = windowDrawing;
  }

  @Override
  public List<WindowState> all() {
    return screens.all();
  }

  @Override
  public Optional<WindowState> withId(int id) {
    return screens.window(id);
  }

  @Override
  public Optional<WindowState> holding(int area) {
    return screens.windowOf(area);
  }

  @Override
  public WindowContent draw(WindowState window) {
    return windowDrawing.of(window);
  }

  @Override
  public WindowContent drawWithoutShortcuts(WindowState window) {
    return keymaps.withNoKnownShortcuts(() -> draw(window));
  }

  @Override
  public WindowContent.RegionPart drawRegion(UiLocation location, int width, String tab) {
    return drawing.at(
        location,
        width,
        () ->
            drawing
                .panels()
                .region(location.editor(), location.region(), new Rect(0, 0, width, 0), tab));
  }

  @Override
  public List<Widget> drawStatus() {
    return windowDrawing.status();
  }

  @Override
  public ModalHints modalHints() {
    return modals.hints();
  }

  @Override
  public Rect pixelsOf(WindowState window) {
    return geometry.pixelsOf(window);
  }

  @Override
  public Optional<Rect> mainRegionOf(int area) {
    return geometry.mainRegionOf(area);
  }

  @Override
  public UiLocation defaultLocation() {
    return UiLocation.of(contexts.ofKernel());
  }

  @Override
  public Optional<DialogHeader> topDialog() {
    return modals.dialog().map(this::headerOf);
  }

  @Override
  public Optional<DialogBody> drawDialog(long serial) {
    return modals
        .dialog()
        .filter(top -> top.serial() == serial)
        .map(top -> new DialogBody(drawing.forms().dialog(top), top.refusal().get()));
  }

  private DialogHeader headerOf(OpenDialog open) {
    return new DialogHeader(
        open.serial(),
        open.title(),
        open.dialog().width(),
        open.operator().owner().translateDeclared(open.dialog().confirmText()),
        !open.dialog().searchedArgument().isEmpty(),
        open.overrides().area(),
        contexts.within(open.overrides(), this::defaultLocation));
  }
}
