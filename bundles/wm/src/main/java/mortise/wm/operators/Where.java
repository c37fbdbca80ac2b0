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
import mortise.wm.registry.Role;
import mortise.wm.screen.Pane;
import mortise.wm.screen.Spot;

/** The arguments by which a command says where it is meant, and what they come to. */
final class Where {
  static final Property<Integer> AREA = Property.ofInt("area", 0).hidden();
  static final Property<String> EDITOR = Property.ofString("editor", "").hidden();
  static final Property<String> REGION = Property.ofString("region", Pane.MAIN).hidden();

  /** The field that the pointer is taken to be over. */
  static final Property<String> FIELD = Property.ofString("field", "").hidden();

  private Where() {}

  /** The area that is named, or else the context's. */
  static Pane pane(WindowManager host, Context context, Values args) {
    return host.screens().pane(args.isSet(AREA) ? args.get(AREA) : context.get(Area.CURRENT).id());
  }

  /** The area that is named, or the first that shows the editor that is, or else the context's. */
  static Spot spot(WindowManager host, Context context, Values args) {
    Spot spot = Spot.of(context);
    if (args.isSet(AREA)) {
      spot = Spot.in(args.get(AREA), host.screens().editorOf(pane(host, context, args)));
    } else if (args.isSet(EDITOR)) {
      spot = host.contexts().spotOf(host.registry().require(Role.EDITOR, args.get(EDITOR)).id());
    }
    return args.isSet(REGION) ? spot.inRegion(region(args, true)) : spot;
  }

  /** Like {@link #spot}, over the field that is named. */
  static Spot hovering(WindowManager host, Context context, Values args) {
    String path = args.get(FIELD);
    if (!path.isEmpty()) {
      var unused = host.data().resolve(context, path).cell(path);
    }
    return spot(host, context, args).overField(path);
  }

  /** The region that is named, in any letter case. */
  static String region(Values args, boolean any) {
    List<String> known =
        any
            ? List.of(Pane.HEADER, Pane.TOOLBAR, Pane.MAIN, Pane.SIDEBAR)
            : List.of(Pane.TOOLBAR, Pane.SIDEBAR);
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
