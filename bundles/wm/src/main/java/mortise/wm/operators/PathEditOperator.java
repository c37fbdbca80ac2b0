package mortise.wm.operators;

import mortise.api.context.Context;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.data.property.PathTarget;
import mortise.wm.WindowManager;
import mortise.wm.call.Adjustment;
import mortise.wm.call.Arguments;
import mortise.wm.call.OpenDialog;
import mortise.wm.keymap.ShortcutArguments;
import mortise.wm.state.PathResolver;
import mortise.wm.view.FileChoosers;

/** The base class of operators that change the value at the path in their argument {@code path}. */
public abstract class PathEditOperator extends BuiltInOperator {
  final PathResolver paths;

  PathEditOperator(WindowManager host, Property<?>... properties) {
    super(host, properties);
    this.paths = host.paths();
  }

  /**
   * Resolves the place that a call is about to change, and names the undo step after its property.
   */
  PathTarget target(Context context, Values args) {
    PathTarget place = paths.resolve(context, args.get(PathOperators.PATH));
    if (place instanceof PathTarget.Setting || place instanceof PathTarget.Part) {
      operatorStack.nameUndoStep(place.cell(args.get(PathOperators.PATH)).property().label());
    }
    // Passwords are never logged. An edit of a call's arguments shows in that call's own line.
    if (holdsSecret(place) || isArgument(args.get(PathOperators.PATH))) {
      operatorStack.keepOutOfLog();
    }
    return place;
  }

  /**
   * Whether a path leads into the arguments of the last operation, a dialog, a file chooser or a
   * shortcut.
   */
  public static boolean isArgument(String path) {
    return path.startsWith(Adjustment.PATH + ".")
        || path.startsWith(OpenDialog.PATH + ".")
        || path.startsWith(FileChoosers.PATH + ".")
        || path.startsWith(ShortcutArguments.PATH + "[");
  }

  /** Whether a place is a password, or a group with a password in it. */
  public static boolean holdsSecret(PathTarget place) {
    return place instanceof PathTarget.Setting setting
        ? Arguments.isSecret(setting.cell().property())
        : place instanceof PathTarget.Group group
            && ((PathTarget.Struct) group.inside())
                .members().values().stream().anyMatch(member -> holdsSecret(member.get()));
  }
}
