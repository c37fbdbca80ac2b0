package mortise.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import mortise.api.context.Context;
import mortise.api.operator.OperatorType;
import mortise.api.operator.SimpleOperator;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.scene.Scene;
import mortise.api.scene.SceneObject;
import org.osgi.service.component.annotations.Component;

/**
 * The operators that change the selection. They skip hidden objects, unless the object is given by
 * name.
 */
public final class SelectOperators {
  private static final Property<Boolean> EXTEND =
      Property.ofBoolean("extend", false).notRemembered().description("Keep what is selected");

  private SelectOperators() {}

  private static List<Values> visible(Context context) {
    return SceneObject.all(context).stream()
        .map(SceneObject::values)
        .filter(object -> !object.get(SceneObject.HIDE))
        .toList();
  }

  private static List<Values> extended(Context context, Values args, Stream<Values> chosen) {
    return Stream.concat(
            args.get(EXTEND) ? context.get(Scene.SELECTED_OBJECTS).stream() : Stream.empty(),
            chosen)
        .toList();
  }

  /** Makes the named object active. It replaces the selection or is added to it. */
  @Component
  @OperatorType(
      id = "object.select",
      label = "Select Object",
      description = "Select the object and make it active")
  public static final class ByName implements SimpleOperator {
    private static final Property<String> NAME = Property.ofString("name", "").required().hidden();

    @Override
    public List<Property<?>> properties() {
      return List.of(NAME, EXTEND.hidden());
    }

    @Override
    public void run(Context context, Values args) {
      Values object = ObjectOperators.objects(context).get(args.get(NAME));
      if (args.get(EXTEND)) {
        object.set(SceneObject.SELECT, true);
        context.group(Scene.class).set(Scene.ACTIVE, Optional.of(object));
      } else {
        Scene.select(context, List.of(object));
      }
    }
  }

  /** Selects all objects, deselects them, or inverts the selection. */
  @Component
  @OperatorType(id = "object.select_all", label = "Select All")
  public static final class All implements SimpleOperator {
    enum Action {
      TOGGLE,
      SELECT,
      DESELECT,
      INVERT
    }

    private static final Property<Action> ACTION =
        Property.ofEnum("action", Action.TOGGLE).notRemembered();

    @Override
    public List<Property<?>> properties() {
      return List.of(ACTION);
    }

    @Override
    public void run(Context context, Values args) {
      List<Values> now = context.get(Scene.SELECTED_OBJECTS);
      Scene.setSelection(
          context,
          switch (args.get(ACTION)) {
            case TOGGLE -> now.isEmpty() ? visible(context) : List.of();
            case SELECT -> visible(context);
            case DESELECT -> List.of();
            case INVERT ->
                visible(context).stream().filter(object -> !now.contains(object)).toList();
          });
    }
  }

  /**
   * Selects or deselects a random fraction of the objects. The same seed always chooses the same
   * objects.
   */
  @Component
  @OperatorType(id = "object.select_random", label = "Select Random")
  public static final class AtRandom implements SimpleOperator {
    enum RandomAction {
      SELECT,
      DESELECT
    }

    private static final Property<Double> RATIO = Property.ofFloat("ratio", 0.5).range(0, 1);
    private static final Property<Integer> SEED =
        Property.ofInt("seed", 0).range(0, Integer.MAX_VALUE);
    private static final Property<RandomAction> ACTION =
        Property.ofEnum("action", RandomAction.SELECT);

    @Override
    public List<Property<?>> properties() {
      return List.of(RATIO, SEED, ACTION);
    }

    @Override
    public void run(Context context, Values args) {
      var all = new ArrayList<>(visible(context));
      // Random gives similar first numbers for similar seeds, so the seed is scrambled first.
      Collections.shuffle(all, new Random(new SplittableRandom(args.get(SEED)).nextLong()));
      var next = new LinkedHashSet<>(context.get(Scene.SELECTED_OBJECTS));
      all.subList(0, (int) Math.round(args.get(RATIO) * all.size()))
          .forEach(args.get(ACTION) == RandomAction.SELECT ? next::add : next::remove);
      Scene.setSelection(context, List.copyOf(next));
    }
  }

  /** Selects the objects of one type. */
  @Component
  @OperatorType(id = "object.select_by_type", label = "Select by Type")
  public static final class ByType implements SimpleOperator {
    private static final Property<SceneObject.Type> TYPE =
        Property.ofEnum("type", SceneObject.Type.MESH);

    @Override
    public List<Property<?>> properties() {
      return List.of(TYPE, EXTEND);
    }

    @Override
    public void run(Context context, Values args) {
      Scene.setSelection(
          context,
          extended(
              context,
              args,
              visible(context).stream()
                  .filter(object -> object.get(SceneObject.TYPE) == args.get(TYPE))));
    }
  }
}
