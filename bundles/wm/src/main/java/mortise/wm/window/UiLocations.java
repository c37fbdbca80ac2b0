package mortise.wm.window;

import java.util.List;
import java.util.Optional;
import mortise.api.context.MortiseException;
import mortise.api.ui.Area;
import mortise.api.ui.Hovered;
import mortise.api.ui.Window;
import mortise.data.tree.Store;
import mortise.wm.model.AreaState;
import mortise.wm.model.Overrides;
import mortise.wm.model.UiLocation;
import mortise.wm.model.WindowState;
import mortise.wm.state.Contexts;
import mortise.wm.state.PathResolver;

/** Turns a place in the interface into the context members that a call or a drawing there gets. */
public final class UiLocations {
  private final Store store;
  private final Contexts contexts;
  private final PathResolver paths;
  private final Screens screens;
  private final Geometry geometry;
  private final Tools tools;

  public UiLocations(
      Store store,
      Contexts contexts,
      PathResolver paths,
      Screens screens,
      Geometry geometry,
      Tools tools) {
    this.tools = tools;
    this.store = store;
    this.contexts = contexts;
    this.paths = paths;
    this.screens = screens;
    this.geometry = geometry;
  }

  /** The main region of the first area that shows an editor. Its area is 0 if none shows it. */
  public UiLocation ofEditor(String editor) {
    return UiLocation.in(screens.showing(editor).map(AreaState::id).orElse(0), editor);
  }

  /** The overrides for a location. An area or a field that no longer exists is left out. */
  public Overrides overridesAt(UiLocation location) {
    Area area =
        screens.windowOf(location.area()).stream()
            .flatMap(window -> snapshotOf(window).areas().stream())
            .filter(candidate -> candidate.id() == location.area())
            .findFirst()
            .orElseGet(
                () -> HostWindow.detached(location.editor(), tools.activeIdIn(location.editor())));
    return Overrides.NONE
        .with(Area.CURRENT, area)
        .with(Area.REGION, location.region())
        .with(Hovered.CALL, location.call())
        .with(Hovered.VALUE, valueAt(location.path()));
  }

  /** The open windows as add-ons see them. */
  public List<Window> windows() {
    return screens.all().stream().map(this::snapshotOf).toList();
  }

  private Window snapshotOf(WindowState window) {
    return HostWindow.of(window, screens, geometry, tools);
  }

  private Optional<Hovered.Value> valueAt(String path) {
    try {
      return Optional.of(path)
          .filter(given -> !given.isEmpty())
          .map(given -> store.reading(() -> paths.resolve(contexts.ofKernel(), given).cell(given)))
          .map(cell -> new Hovered.Value(cell.owner(), cell.property(), path));
    } catch (MortiseException gone) {
      return Optional.empty();
    }
  }
}
