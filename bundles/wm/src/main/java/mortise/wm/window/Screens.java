package mortise.wm.window;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.data.tree.Store;
import mortise.wm.model.AreaState;
import mortise.wm.model.Rect;
import mortise.wm.model.Tiling;
import mortise.wm.model.WindowState;
import mortise.wm.registry.Registry;

/**
 * The open windows. They are stored as interface state, so a call that fails rolls back its changes
 * to them.
 */
public final class Screens {
  private static final String KEY = "screens";
  private static final int MAX_WINDOWS = 32;

  private record OpenWindows(List<WindowState> windows) {}

  private final Store store;
  private final Registry registry;
  private WindowState defaultWindow = WindowState.FIRST;

  public Screens(Store store, Registry registry) {
    this.store = store;
    this.registry = registry;
  }

  /** Returns all windows, with the main window first. */
  public List<WindowState> all() {
    return store.get(Store.INTERFACE).get(KEY) instanceof OpenWindows open
        ? open.windows()
        : List.of(defaultWindow);
  }

  public Optional<WindowState> window(int id) {
    return all().stream().filter(window -> window.id() == id).findFirst();
  }

  public Optional<WindowState> windowOf(int areaId) {
    return all().stream().filter(window -> window.tiling().find(areaId).isPresent()).findFirst();
  }

  /** Returns the area with this id, or throws with a message that lists the existing ids. */
  public AreaState area(int id) {
    return areas()
        .filter(area -> area.id() == id)
        .findFirst()
        .orElseThrow(
            () ->
                new MortiseException(
                    "There is no area "
                        + id
                        + ". The areas are "
                        + areas().map(AreaState::id).toList()
                        + "."));
  }

  /** The first area in view that shows an editor. */
  public Optional<AreaState> showing(String editor) {
    return all().stream()
        .flatMap(window -> window.shown().stream())
        .filter(area -> editorOf(area).equals(editor))
        .findFirst();
  }

  public String editorOf(AreaState area) {
    return area.editor().isEmpty() ? registry.mainEditor() : area.editor();
  }

  /** Replaces the window with the same id. */
  public void put(WindowState changed) {
    set(all().stream().map(window -> window.id() == changed.id() ? changed : window).toList());
  }

  /** Replaces the area with the same id. */
  public void put(AreaState changed) {
    WindowState window = windowOf(changed.id()).orElseThrow();
    put(window.with(window.tiling().with(changed)));
  }

  /** Opens a window with one area. */
  public WindowState open(String editor, int width, int height) {
    if (all().size() == MAX_WINDOWS) {
      throw new MortiseException(
          "There are " + MAX_WINDOWS + " windows, which is the limit. Close one first.");
    }
    var opened =
        new WindowState(
            all().get(all().size() - 1).id() + 1,
            new Rect(WindowState.ANYWHERE, 0, width, height),
            Tiling.of(freeAreaId(), editor),
            0);
    set(Stream.concat(all().stream(), Stream.of(opened)).toList());
    return opened;
  }

  public void close(int window) {
    set(all().stream().filter(other -> other.id() != window).toList());
  }

  /** Sets the layout of a new profile. */
  void setDefaultWindow(WindowState window) {
    defaultWindow = window;
  }

  /**
   * Closes all other windows, and gives the main window the layout of a new profile. The main
   * window keeps its position and size.
   */
  public void reset() {
    set(List.of(defaultWindow.at(all().get(0).bounds())));
  }

  public int freeAreaId() {
    return areas().mapToInt(AreaState::id).max().orElseThrow() + 1;
  }

  private Stream<AreaState> areas() {
    return all().stream().flatMap(window -> window.tiling().areas().stream());
  }

  private void set(List<WindowState> windows) {
    store.replace(Store.INTERFACE, store.get(Store.INTERFACE).with(KEY, new OpenWindows(windows)));
  }
}
