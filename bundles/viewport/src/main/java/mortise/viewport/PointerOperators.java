package mortise.viewport;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import mortise.api.context.Context;
import mortise.api.operator.Condition;
import mortise.api.operator.Event;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Result;
import mortise.api.operator.SimpleOperator;
import mortise.api.property.Items;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.scene.Ray;
import mortise.api.scene.Scene;
import mortise.api.scene.SceneObject;
import mortise.api.scene.Vectors;
import mortise.api.viewport.View;
import mortise.api.viewport.Viewport;
import mortise.viewport.render.Renderer;
import mortise.viewport.render.ViewportImage;
import mortise.viewport.transform.TransformTargets;
import org.joml.Vector3dc;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * The operators that select objects with the pointer, and those that place the 3D cursor or snap to
 * it.
 */
public final class PointerOperators {
  private PointerOperators() {}

  /** Selects the object at a pixel, or the objects in the box between two pixels. */
  @Component
  @OperatorType(
      id = "view3d.pick",
      label = "Select",
      description = "Click an object, or drag a box around several")
  public static final class Pick implements Operator {
    /**
     * How the picked objects change the selection. With {@code ADD}, a click on the active object
     * deselects it.
     */
    enum Mode {
      SET,
      ADD,
      SUBTRACT
    }

    static final Property<Mode> MODE = Property.ofEnum("mode", Mode.SET).hidden().notRemembered();
    static final Property<List<Integer>> FROM =
        Property.ofIntVector("from", 0, 0).hidden().notRemembered();
    static final Property<List<Integer>> TO =
        Property.ofIntVector("to", 0, 0).hidden().notRemembered();

    private static final Property<String> NAME =
        Property.ofString("name", "").hidden().notRemembered();
    private static final Property<Items> OBJECTS =
        Property.ofCollection("objects", "picked", List.of(NAME)).hidden().notRemembered();

    private final Renderer renderer;

    @Activate
    public Pick(@Reference Renderer renderer) {
      this.renderer = renderer;
    }

    @Override
    public List<Property<?>> properties() {
      return List.of(FROM, TO, NAME, OBJECTS, MODE);
    }

    @Override
    public Result invoke(Context context, Values args, Event first) {
      if (args.isSet(NAME) || args.isSet(OBJECTS)) {
        return execute(context, args);
      }
      return PickModal.start(context, this, args, first);
    }

    @Override
    public Result execute(Context context, Values args) {
      if (args.isSet(FROM) || args.isSet(TO)) {
        replacePixelsWithNames(context, args);
      }
      boolean click = args.isSet(NAME);
      Items all = context.group(Scene.class).get(Scene.OBJECTS);
      var found = new ArrayList<Values>();
      for (Values named : click ? List.of(args) : args.get(OBJECTS)) {
        found.add(all.get(named.get(NAME)));
      }
      var next =
          new LinkedHashSet<>(
              args.get(MODE) == Mode.SET ? List.<Values>of() : context.get(Scene.SELECTED_OBJECTS));
      boolean out =
          args.get(MODE) == Mode.SUBTRACT
              || (click
                  && next.containsAll(found)
                  && found.equals(context.get(Scene.ACTIVE_OBJECT).stream().toList()));
      found.forEach(out ? next::remove : next::add);
      Scene.setSelection(context, List.copyOf(next));
      if (click && !out && !found.isEmpty()) {
        context.group(Scene.class).set(Scene.ACTIVE, Optional.of(found.get(0)));
      }
      return Result.FINISHED;
    }

    /**
     * Replaces the pixel arguments with the names of the objects there, so that the call in the
     * Info log selects the same objects in any view.
     */
    private void replacePixelsWithNames(Context context, Values args) {
      List<Integer> from = args.get(FROM);
      List<Integer> to = args.get(TO);
      ViewportImage image = renderer.imageOf(context);
      if (args.isSet(TO)) {
        image
            .objectsIn(
                Math.min(from.get(0), to.get(0)),
                Math.min(from.get(1), to.get(1)),
                Math.max(from.get(0), to.get(0)),
                Math.max(from.get(1), to.get(1)))
            .forEach(object -> args.get(OBJECTS).add().set(NAME, object.get(SceneObject.NAME)));
      } else {
        image
            .objectNear(from.get(0), from.get(1))
            .ifPresent(object -> args.set(NAME, object.get(SceneObject.NAME)));
      }
      args.unset(FROM);
      args.unset(TO);
    }
  }

  /**
   * Moves the 3D cursor to a location. When it is invoked by a mouse button, the location is on the
   * surface under the pointer.
   */
  @Component
  @OperatorType(id = "view3d.cursor3d", label = "Place Cursor", icon = "crosshairs")
  public static final class PlaceCursor implements SimpleOperator {
    static final Property<List<Double>> LOCATION = Scene.CURSOR_LOCATION.notRemembered();

    @Override
    public List<Property<?>> properties() {
      return List.of(LOCATION);
    }

    @Override
    public Result invoke(Context context, Values args, Event event) {
      if (!args.isSet(LOCATION) && event.type() == Event.Type.PRESS) {
        View view = Viewport.view(context);
        Vector3dc depth =
            view.project(Scene.cursor(context)).isPresent() ? Scene.cursor(context) : view.target();
        args.set(
            LOCATION,
            Vectors.list(
                view.ray(event.x(), event.y())
                    .cast(context)
                    .map(Ray.Hit::point)
                    .orElseGet(() -> view.pointAt(event.x(), event.y(), depth))));
      }
      return execute(context, args);
    }

    @Override
    public void run(Context context, Values args) {
      Scene.setCursor(context, Vectors.of(args.get(LOCATION)));
    }
  }

  /** Puts the cursor in the middle of the selection. */
  @Component
  @OperatorType(id = "view3d.snap_cursor_to_selected", label = "Cursor to Selected")
  public static final class CursorToSelected implements SimpleOperator {
    @Override
    public List<Condition> preconditions() {
      return TransformTargets.PRECONDITIONS;
    }

    @Override
    public void run(Context context, Values args) {
      Scene.setCursor(context, TransformTargets.of(context).pivot());
    }
  }

  /** Moves each selected object to the cursor. */
  @Component
  @OperatorType(id = "view3d.snap_selected_to_cursor", label = "Selection to Cursor")
  public static final class SelectedToCursor implements SimpleOperator {
    @Override
    public List<Condition> preconditions() {
      return List.of(Scene.IN_OBJECT_MODE, Scene.HAS_SELECTION);
    }

    @Override
    public void run(Context context, Values args) {
      // A parent goes first, since it takes its children along.
      SceneObject.selected(context).stream()
          .sorted(Comparator.comparingInt(object -> object.ancestors().size()))
          .forEach(object -> object.setWorldLocation(Scene.cursor(context)));
    }
  }
}
