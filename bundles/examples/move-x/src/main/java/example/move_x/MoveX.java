package example.move_x;

import mortise.api.addon.Addon;
import mortise.api.context.Context;
import mortise.api.operator.OperatorType;
import mortise.api.operator.SimpleOperator;
import mortise.api.property.Values;
import mortise.api.scene.SceneObject;
import org.osgi.service.component.annotations.Component;

/** The smallest add-on: one operator. Find it with F3. */
@Addon(
    id = "example.move_x",
    name = "Move X",
    version = "1.0.0",
    category = "Examples",
    location = "Search (F3)",
    description = "Moves every object by one along X.")
@Component
@OperatorType(id = "object.move_x", label = "Move X by One")
public final class MoveX implements SimpleOperator {
  @Override
  public void run(Context context, Values args) {
    SceneObject.all(context).stream()
        .filter(object -> object.parent().isEmpty())
        .forEach(object -> object.setLocation(object.location().add(1, 0, 0)));
  }
}
