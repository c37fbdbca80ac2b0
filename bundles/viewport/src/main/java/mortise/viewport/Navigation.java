package mortise.viewport;

import java.util.List;
import mortise.api.context.Context;
import mortise.api.operator.Event;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Poll;
import mortise.api.operator.Result;
import mortise.api.operator.SimpleOperator;
import mortise.api.property.EnumItem;
import mortise.api.property.Property;
import mortise.api.property.Unit;
import mortise.api.property.Values;
import mortise.api.scene.Scene;
import mortise.api.viewport.View;
import mortise.api.viewport.Viewport;
import mortise.viewport.render.Drawable;
import mortise.viewport.render.Renderer;
import org.joml.Vector3d;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The operators that change an area's view. They push no undo step. */
public final class Navigation {
  private static final double TURN_PER_PIXEL = Math.toRadians(0.45);
  private static final double ZOOM_PER_PIXEL = 1.006;
  private static final int CLICK_PIXELS = 4;

  private Navigation() {}

  /** Orbits a view. An orthographic view along an axis also switches back to perspective. */
  private static View orbited(View view, double right, double down) {
    return view.turned(
        view.yaw() - right, view.pitch() + down, view.orthographic() && view.axis().isEmpty());
  }

  private static View panned(View view, double right, double down) {
    return view.aimedAt(
        view.pointAt(view.width() / 2.0 - right, view.height() / 2.0 - down, view.target()),
        view.distance());
  }

  private static View zoomed(View view, double factor) {
    return view.aimedAt(view.target(), view.distance() / factor);
  }

  /**
   * Returns whether the pointer has moved too far since a press for that press to count as a click.
   */
  static boolean isDrag(Event press, Event now) {
    return Math.hypot(now.x() - press.x(), now.y() - press.y()) > CLICK_PIXELS;
  }

  /**
   * Returns whether an event releases the button or key that began a modal run. A run that began in
   * a menu ends with any release.
   */
  static boolean endsDrag(Event first, Event event) {
    return event.type() == Event.Type.RELEASE
        && (first.key().isEmpty() || event.key().equals(first.key()));
  }

  /** An operator that gives the area another view. */
  public abstract static class ViewOperator {
    private final List<Property<?>> properties;

    ViewOperator(Property<?>... properties) {
      this.properties = List.of(properties);
    }

    abstract View apply(Context context, View view, Values args);

    public List<Property<?>> properties() {
      return properties;
    }

    public Result execute(Context context, Values args) {
      Viewport.setView(context, apply(context, Viewport.view(context), args));
      return Result.FINISHED;
    }
  }

  /**
   * A view operator that follows the pointer in a modal run, unless it is called with arguments.
   */
  public abstract static class DragOperator extends ViewOperator {
    DragOperator(Property<?>... properties) {
      super(properties);
    }

    /** Sets the arguments from the pixels that the pointer has moved since the drag began. */
    abstract void setArguments(Values args, int right, int down);

    public Result invoke(Context context, Values args, Event first) {
      if (properties().stream().anyMatch(args::isSet)) {
        return execute(context, args);
      }
      View before = Viewport.view(context);
      return context.startModal(
          (now, event) -> {
            if (event.type() == Event.Type.MOVE) {
              setArguments(args, event.x() - first.x(), event.y() - first.y());
              Viewport.setView(now, apply(now, before, args));
            }
            return endsDrag(first, event) || event.isPress("Escape")
                ? Result.FINISHED
                : Result.RUNNING;
          });
    }
  }

  /** Turns the view around its target. */
  @Component
  @OperatorType(id = "view3d.orbit", label = "Orbit View", utility = true)
  public static final class Orbit extends DragOperator implements Operator {
    static final Property<Double> RIGHT = Property.ofFloat("right", 0).unit(Unit.ANGLE);
    static final Property<Double> DOWN = Property.ofFloat("down", 0).unit(Unit.ANGLE);

    public Orbit() {
      super(RIGHT, DOWN);
    }

    @Override
    void setArguments(Values args, int right, int down) {
      args.set(RIGHT, right * TURN_PER_PIXEL);
      args.set(DOWN, down * TURN_PER_PIXEL);
    }

    @Override
    View apply(Context context, View view, Values args) {
      return orbited(view, args.get(RIGHT), args.get(DOWN));
    }
  }

  /** Slides the view by some pixels. */
  @Component
  @OperatorType(id = "view3d.pan", label = "Pan View", utility = true)
  public static final class Pan extends DragOperator implements Operator {
    static final Property<Integer> RIGHT = Property.ofInt("right", 0);
    static final Property<Integer> DOWN = Property.ofInt("down", 0);

    public Pan() {
      super(RIGHT, DOWN);
    }

    @Override
    void setArguments(Values args, int right, int down) {
      args.set(RIGHT, right);
      args.set(DOWN, down);
    }

    @Override
    View apply(Context context, View view, Values args) {
      return panned(view, args.get(RIGHT), args.get(DOWN));
    }
  }

  /** Divides the distance to the target by a factor. */
  @Component
  @OperatorType(id = "view3d.zoom", label = "Zoom View", utility = true)
  public static final class Zoom extends DragOperator implements Operator {
    static final Property<Double> FACTOR = Property.ofFloat("factor", 1).range(1e-6, 1e6);

    public Zoom() {
      super(FACTOR);
    }

    @Override
    void setArguments(Values args, int right, int down) {
      args.set(FACTOR, Math.pow(ZOOM_PER_PIXEL, -down));
    }

    @Override
    View apply(Context context, View view, Values args) {
      return zoomed(view, args.get(FACTOR));
    }
  }

  /** Looks along an axis. */
  @Component
  @OperatorType(id = "view3d.view_axis", label = "View from a Side", utility = true)
  public static final class FromSide extends ViewOperator implements Operator {
    static final Property<ViewDirection> SIDE = Property.ofEnum("type", ViewDirection.FRONT);

    public FromSide() {
      super(SIDE);
    }

    @Override
    View apply(Context context, View view, Values args) {
      return args.get(SIDE).applyTo(view);
    }
  }

  /** Switches between perspective and orthographic. */
  @Component
  @OperatorType(
      id = "view3d.view_persportho",
      label = "Perspective or Orthographic",
      utility = true)
  public static final class Projection extends ViewOperator implements Operator {
    @Override
    View apply(Context context, View view, Values args) {
      return view.turned(view.yaw(), view.pitch(), !view.orthographic());
    }
  }

  /** Brings all objects, or the selected ones, into view. */
  @Component
  @OperatorType(id = "view3d.frame", label = "Frame", utility = true)
  public static final class Frame extends ViewOperator implements Operator {
    static final Property<Boolean> SELECTED = Property.ofBoolean("selected", false);
    private static final double MARGIN = 2.9;

    private final Renderer renderer;

    @Activate
    public Frame(@Reference Renderer renderer) {
      super(SELECTED);
      this.renderer = renderer;
    }

    @Override
    public Poll poll(Context context, Values args) {
      return args.get(SELECTED) ? Scene.HAS_SELECTION.check(context, args) : Poll.OK;
    }

    @Override
    View apply(Context context, View view, Values args) {
      List<Values> selected = context.get(Scene.SELECTED_OBJECTS);
      List<Drawable> drawables =
          renderer.drawables(context).stream()
              .filter(drawable -> !args.get(SELECTED) || selected.contains(drawable.object()))
              .toList();
      var min = new Vector3d(drawables.isEmpty() ? 0 : Double.MAX_VALUE);
      Vector3d max = new Vector3d(min).negate();
      for (Drawable drawable : drawables) {
        var low = new Vector3d();
        var high = new Vector3d();
        drawable.matrix().transformAab(drawable.mesh().min(), drawable.mesh().max(), low, high);
        min.min(low);
        max.max(high);
      }
      double radius = min.distance(max) / 2;
      return view.aimedAt(min.lerp(max, 0.5), radius > 0 ? radius * MARGIN : view.distance());
    }
  }

  /** The compass in the corner: drag it to orbit, or click an axis to look along it. */
  @Component
  @OperatorType(id = "view3d.compass", label = "Use the Compass", utility = true)
  public static final class Compass implements Operator {
    private static final int TIP_PIXELS = 11;

    @Override
    public Result invoke(Context context, Values args, Event first) {
      View before = Viewport.view(context);
      if (!Viewport.get(context, Viewport.GUIDES)
          || Guides.compassOf(before).distance(first.x(), first.y()) > Guides.COMPASS_RADIUS) {
        return Result.PASS_THROUGH;
      }
      return context.startModal(
          (now, event) -> {
            if (isDrag(first, event) || !Viewport.view(now).equals(before)) {
              Viewport.setView(
                  now,
                  orbited(
                      before,
                      (event.x() - first.x()) * TURN_PER_PIXEL,
                      (event.y() - first.y()) * TURN_PER_PIXEL));
            } else if (endsDrag(first, event)) {
              ViewDirection.backToFront(before).stream()
                  .filter(
                      side ->
                          Guides.tipOf(before, side).distance(first.x(), first.y()) < TIP_PIXELS)
                  .filter(side -> !side.applyTo(before).equals(before))
                  .reduce((farther, nearer) -> nearer)
                  .ifPresent(side -> Viewport.setView(now, side.applyTo(before)));
            }
            return endsDrag(first, event) || event.isPress("Escape")
                ? Result.FINISHED
                : Result.RUNNING;
          });
    }

    @Override
    public Result execute(Context context, Values args) {
      return Result.CANCELLED;
    }
  }

  /** Toggles the area's wireframe, X-ray or guides setting. */
  @Component
  @OperatorType(id = "view3d.toggle", label = "Toggle Shading", utility = true)
  public static final class Toggle implements SimpleOperator {
    static final List<Property<Boolean>> SETTINGS =
        List.of(Viewport.WIREFRAME, Viewport.XRAY, Viewport.GUIDES);
    static final Property<String> SETTING =
        Property.ofEnum(
            "setting",
            "wireframe",
            SETTINGS.stream()
                .map(setting -> new EnumItem(setting.name(), setting.label()))
                .toList());

    @Override
    public List<Property<?>> properties() {
      return List.of(SETTING);
    }

    @Override
    public void run(Context context, Values args) {
      SETTINGS.stream()
          .filter(setting -> setting.name().equals(args.get(SETTING)))
          .forEach(setting -> Viewport.set(context, setting, !Viewport.get(context, setting)));
    }
  }
}
