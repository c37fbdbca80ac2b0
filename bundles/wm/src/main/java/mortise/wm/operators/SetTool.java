package mortise.wm.operators;

import java.util.Optional;
import mortise.api.context.Context;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.ui.Area;
import mortise.wm.WindowManager;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import mortise.wm.window.Tools;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Chooses an editor's active tool. */
@Component
@OperatorType(
    id = "wm.tool_set",
    label = "Choose Tool",
    description =
        "Make a tool active in its editor, or with no id go back to the editor's own keys",
    utility = true,
    internal = true)
public final class SetTool extends BuiltInOperator implements Operator {
  private static final Property<String> ID = Property.ofString("id", "").hidden();

  private final Registry registry;
  private final Tools tools;

  @Activate
  public SetTool(@Reference WindowManager host) {
    super(host, ID, LocationArguments.EDITOR);
    this.registry = host.registry();
    this.tools = host.tools();
  }

  @Override
  public Optional<String> description(Context context, Values args) {
    return registry.find(Role.TOOL, args.get(ID)).map(tool -> tool.shown("description"));
  }

  @Override
  public Result execute(Context context, Values args) {
    String id = args.get(ID);
    tools.activate(
        !id.isEmpty()
            ? registry.require(Role.TOOL, id).text("editor")
            : args.isSet(LocationArguments.EDITOR)
                ? args.get(LocationArguments.EDITOR)
                : context.get(Area.CURRENT).editor(),
        id);
    return Result.FINISHED;
  }
}
