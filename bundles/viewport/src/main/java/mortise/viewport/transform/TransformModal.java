package mortise.viewport.transform;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import mortise.api.context.Context;
import mortise.api.operator.Event;
import mortise.api.operator.Modal;
import mortise.api.operator.Result;
import mortise.api.property.Values;
import mortise.api.viewport.View;
import mortise.api.viewport.Viewport;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The modal run of a move, rotation or scaling. It holds the input from the pointer and the keys so
 * far.
 */
final class TransformModal implements Modal {
  private static final String HELP = "X, Y, Z: axis   Digits: value   Ctrl: steps   Esc: cancel";
  private static final int MAX_TYPED = 15;

  final View view;
  final TransformTargets targets;

  /** The pixel at which the pivot appears. */
  final Vector2d center;

  /** The pixel at which the pointer started. */
  final Vector2d start;

  final Vector2d pointer;

  /**
   * The axis to which the transform is constrained, or -1 for none. If {@link #plane} is true, this
   * axis is excluded and the other two are allowed.
   */
  int axis = -1;

  boolean plane;
  boolean snapping;

  /**
   * The angle through which the pointer has gone anticlockwise around the pivot. It can exceed a
   * full turn.
   */
  double sweptAngle;

  private final TransformOperators.Transform operator;
  private final Values args;
  private boolean pointerKnown;
  private String digits = "";
  private boolean negative;

  TransformModal(Context context, TransformOperators.Transform operator, Values args, Event first) {
    this.operator = operator;
    this.args = args;
    this.view = Viewport.view(context);
    this.targets = TransformTargets.of(context);
    this.center =
        view.project(targets.pivot()).orElse(new Vector2d(view.width() / 2.0, view.height() / 2.0));
    this.start = new Vector2d(first.x(), first.y());
    this.pointer = new Vector2d(start);
    // In a run that began in a menu, the pointer's position is known only once it moves.
    this.pointerKnown = first.type() != Event.Type.NONE;
    update(context);
  }

  /** Returns the offset in pixels that one metre along an axis makes at a point. */
  static Vector2d screenDirectionOf(View view, Vector3dc point, int axis) {
    double step = view.distance() * 1e-4;
    return view.project(point)
        .flatMap(
            from ->
                view.project(new Vector3d().setComponent(axis, step).add(point))
                    .map(to -> to.sub(from).div(step)))
        .orElse(new Vector2d());
  }

  /** Returns the number that the user has typed, which overrides the pointer. */
  OptionalDouble typed() {
    return digits.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(Double.parseDouble((negative ? "-0" : "0") + digits));
  }

  boolean allowsAxis(int other) {
    return axis < 0 || (other == axis) != plane;
  }

  double snap(double value, double step) {
    return snapping ? Math.rint(value / step) * step : value;
  }

  @Override
  public Result modal(Context context, Event event) {
    String key = event.type() == Event.Type.PRESS ? event.key().replace("Numpad", "") : "";
    switch (key) {
      case "Escape", "RightMouse" -> {
        return Result.CANCELLED;
      }
      case "Enter", "Space", "LeftMouse" -> {
        ModalFeedback.clear(context);
        return Result.FINISHED;
      }
      case "X", "Y", "Z" -> constrainTo("XYZ".indexOf(key), event.holds("shift"));
      case "Minus" -> negative = !negative;
      case "BackSpace" -> digits = digits.substring(0, Math.max(0, digits.length() - 1));
      case "Period", "Comma" -> digits += digits.contains(".") ? "" : ".";
      default -> digits += key.matches("\\d") && digits.length() < MAX_TYPED ? key : "";
    }
    if (event.type() == Event.Type.MOVE) {
      followPointer(event);
    }
    update(context);
    return Result.RUNNING;
  }

  @Override
  public void cancel(Context context) {
    ModalFeedback.clear(context);
  }

  private void constrainTo(int chosen, boolean excluded) {
    axis = axis == chosen && plane == excluded ? -1 : chosen;
    plane = excluded;
  }

  private void followPointer(Event event) {
    var next = new Vector2d(event.x(), event.y());
    if (pointerKnown) {
      sweptAngle +=
          Math.IEEEremainder(
              Math.atan2(center.y - next.y, next.x - center.x)
                  - Math.atan2(center.y - pointer.y, pointer.x - center.x),
              2 * Math.PI);
    } else {
      start.set(next);
    }
    pointerKnown = true;
    pointer.set(next);
    snapping = event.holds("ctrl");
  }

  private void update(Context context) {
    String outcome = operator.setArguments(context, this, args);
    operator.apply(targets, args);
    ModalFeedback.show(
        context,
        outcome
            + (axis < 0 ? "" : (plane ? "   not along " : "   on ") + "XYZ".charAt(axis))
            + (digits.isEmpty() && !negative ? "" : "   [" + (negative ? "-" : "") + digits + "]")
            + "\n"
            + HELP,
        targets.pivot(),
        IntStream.range(0, 3).mapToObj(each -> axis >= 0 && allowsAxis(each)).toList());
  }
}
