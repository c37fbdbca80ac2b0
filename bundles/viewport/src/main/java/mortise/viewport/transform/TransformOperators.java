package mortise.viewport.transform;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.operator.Condition;
import mortise.api.operator.Event;
import mortise.api.operator.Macro;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Result;
import mortise.api.property.LengthUnit;
import mortise.api.property.Property;
import mortise.api.property.Unit;
import mortise.api.property.Values;
import mortise.api.scene.Ray;
import mortise.api.scene.Scene;
import mortise.api.scene.Vectors;
import mortise.viewport.render.Grid;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.osgi.service.component.annotations.Component;

/**
 * The operators that move, rotate and scale the selection. A command passes the value as an
 * argument. From a key or a menu, a modal run takes the value from the pointer.
 */
public final class TransformOperators {
  private TransformOperators() {}

  private static String format(double value) {
    return BigDecimal.valueOf(value)
        .setScale(3, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** The base of the move, rotate and scale operators. */
  public abstract static class Transform {
    private final List<Property<?>> properties;

    /** The first property must be the operator's {@code value}. */
    Transform(Property<?>... properties) {
      this.properties = List.of(properties);
    }

    /**
     * Sets the arguments from the state of a modal run, and returns a status text that describes
     * them.
     */
    abstract String setArguments(Context context, TransformModal modal, Values args);

    abstract void apply(TransformTargets targets, Values args);

    public List<Property<?>> properties() {
      return properties;
    }

    public List<Condition> preconditions() {
      return TransformTargets.PRECONDITIONS;
    }

    public Result invoke(Context context, Values args, Event event) {
      return args.isSet(properties.get(0))
          ? execute(context, args)
          : context.startModal(new TransformModal(context, this, args, event));
    }

    public Result execute(Context context, Values args) {
      apply(TransformTargets.of(context), args);
      return Result.FINISHED;
    }
  }

  /** Moves the selection. */
  @Component
  @OperatorType(
      id = "transform.translate",
      label = "Move",
      description = "Move the selected objects",
      icon = "cursor-move")
  public static final class Move extends Transform implements Operator {
    private static final Property<List<Double>> VALUE =
        Property.ofFloatVector("value", 0, 0, 0).unit(Unit.LENGTH).label("Move").notRemembered();

    public Move() {
      super(VALUE);
    }

    @Override
    String setArguments(Context context, TransformModal modal, Values args) {
      LengthUnit unit = context.group(Scene.class).get(Scene.LENGTH_UNIT);
      Vector3d offset = draggedOffset(modal);
      double step = Grid.spacingOf(modal.view);
      for (int axis = 0; axis < 3; axis++) {
        offset.setComponent(axis, modal.allowsAxis(axis) ? modal.snap(offset.get(axis), step) : 0);
      }
      modal
          .typed()
          .ifPresent(
              length ->
                  offset
                      .zero()
                      .setComponent(
                          IntStream.range(0, 3).filter(modal::allowsAxis).findFirst().orElseThrow(),
                          length * unit.meters()));
      args.set(VALUE, Vectors.list(offset));
      return args.get(VALUE).stream()
          .map(part -> format(part / unit.meters()))
          .collect(joining(", ", "Move ", " " + unit.suffix()));
    }

    @Override
    void apply(TransformTargets targets, Values args) {
      targets.move(Vectors.of(args.get(VALUE)));
    }

    /**
     * Returns the offset that makes the pivot follow the pointer, as far as the constraint allows.
     */
    private static Vector3d draggedOffset(TransformModal modal) {
      Vector3dc pivot = modal.targets.pivot();
      Vector2d aim = new Vector2d(modal.pointer).sub(modal.start).add(modal.center);
      Vector3d free =
          modal
              .view
              .pointAt(aim.x, aim.y, pivot)
              .sub(modal.view.pointAt(modal.center.x, modal.center.y, pivot));
      if (modal.axis < 0) {
        return free;
      }
      Ray ray = modal.view.ray(aim.x, aim.y);
      Vector3d axis = new Vector3d().setComponent(modal.axis, 1);
      // A move along an axis follows the pointer in the plane that contains the axis and faces the
      // eye.
      Vector3d normal = modal.plane ? axis : modal.view.forward().setComponent(modal.axis, 0);
      double slant = normal.dot(ray.direction());
      double distance = new Vector3d(pivot).sub(ray.origin()).dot(normal) / slant;
      return Math.abs(slant) < 0.01 || distance < 0 ? free : ray.at(distance).sub(pivot);
    }
  }

  /** Turns the selection. */
  @Component
  @OperatorType(
      id = "transform.rotate",
      label = "Rotate",
      description = "Turn the selected objects",
      icon = "rotate-left")
  public static final class Rotate extends Transform implements Operator {
    enum Axis {
      X,
      Y,
      Z,
      VIEW
    }

    private static final Property<Double> VALUE =
        Property.ofFloat("value", 0)
            .unit(Unit.ANGLE)
            .step(Math.toRadians(1))
            .label("Angle")
            .description("Anticlockwise, as seen from where the axis points")
            .notRemembered();
    private static final Property<Axis> AXIS =
        Property.ofEnum("orient_axis", Axis.Z).label("Axis").notRemembered();
    private static final Property<List<Double>> VIEW_AXIS =
        Property.ofFloatVector("view_axis", 0, 0, 1).hidden().notRemembered();

    public Rotate() {
      super(VALUE, AXIS, VIEW_AXIS);
    }

    @Override
    String setArguments(Context context, TransformModal modal, Values args) {
      Vector3d back = modal.view.forward().negate();
      double sense = modal.axis < 0 || back.get(modal.axis) >= 0 ? 1 : -1;
      args.set(
          VALUE,
          Math.toRadians(
              modal.typed().orElse(modal.snap(Math.toDegrees(sense * modal.sweptAngle), 5))));
      args.set(AXIS, modal.axis < 0 ? Axis.VIEW : List.of(Axis.X, Axis.Y, Axis.Z).get(modal.axis));
      if (modal.axis < 0) {
        args.set(VIEW_AXIS, Vectors.list(back));
      } else {
        args.unset(VIEW_AXIS);
      }
      return "Rotate " + format(Math.toDegrees(args.get(VALUE))) + "\u00b0";
    }

    @Override
    void apply(TransformTargets targets, Values args) {
      Vector3d axis =
          switch (args.get(AXIS)) {
            case X -> new Vector3d(1, 0, 0);
            case Y -> new Vector3d(0, 1, 0);
            case Z -> new Vector3d(0, 0, 1);
            case VIEW -> Vectors.of(args.get(VIEW_AXIS)).normalize();
          };
      if (!axis.isFinite()) {
        throw new MortiseException("view_axis needs a direction.");
      }
      targets.rotate(args.get(VALUE), axis);
    }
  }

  /** Scales the selection. */
  @Component
  @OperatorType(
      id = "transform.resize",
      label = "Scale",
      description = "Scale the selected objects",
      icon = "resize")
  public static final class Scale extends Transform implements Operator {
    private static final Property<List<Double>> VALUE =
        Property.ofFloatVector("value", 1, 1, 1).label("Scale").notRemembered();

    /**
     * The least distance by which the pointer's movement is divided. Without it, a pointer that
     * starts on the pivot would give a huge factor.
     */
    private static final double LEAST_PIXELS = 20;

    public Scale() {
      super(VALUE);
    }

    @Override
    String setArguments(Context context, TransformModal modal, Values args) {
      double from = modal.start.distance(modal.center);
      double factor =
          modal
              .typed()
              .orElse(
                  modal.snap(
                      1
                          + (modal.pointer.distance(modal.center) - from)
                              / Math.max(from, LEAST_PIXELS),
                      0.1));
      args.set(
          VALUE,
          IntStream.range(0, 3).mapToObj(axis -> modal.allowsAxis(axis) ? factor : 1).toList());
      return "Scale " + format(factor);
    }

    @Override
    void apply(TransformTargets targets, Values args) {
      targets.scale(Vectors.of(args.get(VALUE)));
    }
  }

  /** Copies the selection, and moves the copies. */
  @Component
  @OperatorType(
      id = "object.duplicate_move",
      label = "Duplicate",
      description = "Copy the selected objects, and move the copies",
      icon = "content-copy")
  public static final class DuplicateAndMove implements Macro {
    @Override
    public List<Call> steps() {
      return List.of(Call.of("object.duplicate"), Call.of(Move.class));
    }
  }
}
