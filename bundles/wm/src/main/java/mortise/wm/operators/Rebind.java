package mortise.wm.operators;

import java.util.Optional;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.wm.WindowManager;
import mortise.wm.keymap.Chord;
import mortise.wm.keymap.KeyEdits;
import mortise.wm.registry.Role;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The user's edit of an operator's shortcut. */
@Component
@OperatorType(
    id = "keymap.rebind",
    label = "Change Shortcut",
    description = "Give an operator another key",
    utility = true)
public final class Rebind extends BuiltIn implements Operator {
  private static final Property<String> OPERATOR = Property.ofString("operator", "").required();
  private static final Property<String> KEYS =
      Property.ofString("keys", "").notRemembered().description("Such as ctrl+K; empty for no key");
  private static final Property<Boolean> RESET =
      Property.ofBoolean("reset", false)
          .notRemembered()
          .description("Go back to the keys that it comes with");

  @Activate
  public Rebind(@Reference WindowManager host) {
    super(host, OPERATOR, KEYS, RESET);
  }

  @Override
  public Result execute(Context context, Values args) {
    KeyEdits edits = host.keymaps().edits();
    if (args.get(RESET)) {
      edits.put(args.get(OPERATOR), Optional.empty());
    } else if (args.isSet(KEYS)) {
      edits.put(
          host.registry().require(Role.OPERATOR, args.get(OPERATOR)).id(),
          Optional.of(args.get(KEYS).isBlank() ? Chord.NONE : Chord.parse(args.get(KEYS))));
    } else {
      throw new MortiseException("Give the keys, keys=\"\" for none, or reset=true.");
    }
    return Result.FINISHED;
  }
}
