package mortise.scene;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mortise.api.context.Context;
import mortise.api.operator.Condition;
import mortise.api.operator.OperatorType;
import mortise.api.operator.SimpleOperator;
import mortise.api.property.Values;
import mortise.api.scene.Scene;
import mortise.api.scene.SceneObject;
import org.osgi.service.component.annotations.Component;

/** The operators that set and clear parents. Neither moves an object. */
public final class ParentOperators {
  private ParentOperators() {}

  /** Makes the active object the parent of the other selected ones. */
  @Component
  @OperatorType(
      id = "object.parent_set",
      label = "Set Parent",
      description = "Let the other selected objects move with the active one",
      icon = "file-tree")
  public static final class SetParent implements SimpleOperator {
    @Override
    public List<Condition> preconditions() {
      return List.of(
          Scene.IN_OBJECT_MODE,
          Scene.HAS_ACTIVE_OBJECT,
          Condition.that(
              context -> childrenIn(context).findAny().isPresent(),
              "Select the children, and then the parent."));
    }

    @Override
    public void run(Context context, Values args) {
      childrenIn(context).toList().forEach(child -> child.setParent(SceneObject.active(context)));
    }

    private static Stream<SceneObject> childrenIn(Context context) {
      Optional<Values> active = context.get(Scene.ACTIVE_OBJECT);
      return context.get(Scene.SELECTED_OBJECTS).stream()
          .filter(object -> !Optional.of(object).equals(active))
          .map(SceneObject::new);
    }
  }

  /** Frees the selected objects from their parents. */
  @Component
  @OperatorType(
      id = "object.parent_clear",
      label = "Clear Parent",
      description = "Free the selected objects, and leave them where they are")
  public static final class ClearParent extends ObjectOperators.SelectionOperator
      implements SimpleOperator {
    @Override
    public void run(Context context, Values args) {
      SceneObject.selected(context).forEach(object -> object.setParent(Optional.empty()));
    }
  }
}
