package mortise.wm.operators;

import java.util.List;
import java.util.Locale;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.ui.Area;
import mortise.base.Messages;
import mortise.wm.WindowManager;
import mortise.wm.model.AreaState;
import mortise.wm.model.UiLocation;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import mortise.wm.state.PathResolver;
import mortise.wm.window.Screens;
import mortise.wm.window.UiLocations;

/** The arguments that say where in the window a command applies, and the locations they name. */
final class LocationArguments {
  static final Property<Integer> AREA = Property.ofInt("area", 0).hidden();
  static final Property<String> EDITOR = Property.ofString("editor", "").hidden();
  static final Property<String> REGION = Property.ofString("region", AreaState.MAIN).hidden();

  /** The path of a field. The command acts as if the pointer were over that field. */
  static final Property<String> FIELD = Property.ofString("field", "").hidden();

  private final Registry registry;
  private final PathResolver paths;
  private final Screens screens;
  private final UiLocations locations;

  LocationArguments(WindowManager host) {
    this.registry = host.registry();
    this.paths = host.paths();
    this.screens = host.screens();
    this.locations = host.locations();
  }

  /** Returns the area that the arguments name, or else the context's area. */
  AreaState area(Context context, Values args) {
    return screens.area(args.isSet(AREA) ? args.get(AREA) : context.get(Area.CURRENT).id());
  }

  /**
   * Returns the location of the named area, or of the first area that shows the named editor, or
   * else the context's location.
   */
  UiLocation location(Context context, Values args) {
    UiLocation location = UiLocation.of(context);
    if (args.isSet(AREA)) {
      location = UiLocation.in(args.get(AREA), screens.editorOf(area(context, args)));
    } else if (args.isSet(EDITOR)) {
      location = locations.ofEditor(registry.require(Role.EDITOR, args.get(EDITOR)).id());
    }
    return args.isSet(REGION) ? location.inRegion(region(args, true)) : location;
  }

  /** Like {@link #location}, with the pointer over the named field. */
  UiLocation locationOverField(Context context, Values args) {
    String path = args.get(FIELD);
    if (!path.isEmpty()) {
      var unused = paths.resolve(context, path).cell(path);
    }
    return location(context, args).overField(path);
  }

  /**
   * Returns the region that the arguments name, in any letter case.
   *
   * @param anyRegion whether the header and the main region are allowed, as well as the toolbar and
   *     the sidebar
   */
  static String region(Values args, boolean anyRegion) {
    List<String> known =
        anyRegion
            ? List.of(AreaState.HEADER, AreaState.TOOLBAR, AreaState.MAIN, AreaState.SIDEBAR)
            : List.of(AreaState.TOOLBAR, AreaState.SIDEBAR);
    String name = args.get(REGION).toLowerCase(Locale.ROOT);
    if (!known.contains(name)) {
      throw new MortiseException(
          "The region cannot be "
              + Messages.quote(args.get(REGION))
              + " here."
              + Messages.suggest(name, known));
    }
    return name;
  }
}
