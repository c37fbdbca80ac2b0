package example.surface_draw;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mortise.api.addon.Addon;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.keymap.KeymapItem;
import mortise.api.keymap.KeymapItems;
import mortise.api.operator.Event;
import mortise.api.operator.Modal;
import mortise.api.operator.OperatorType;
import mortise.api.operator.PointerShape;
import mortise.api.operator.Result;
import mortise.api.operator.SimpleOperator;
import mortise.api.property.Declared;
import mortise.api.property.GroupType;
import mortise.api.property.Items;
import mortise.api.property.Property;
import mortise.api.property.PropertyGroup;
import mortise.api.property.Rgba;
import mortise.api.property.Unit;
import mortise.api.property.Values;
import mortise.api.scene.Mesh;
import mortise.api.scene.MeshBuilder;
import mortise.api.scene.SceneObject;
import mortise.api.scene.Vectors;
import mortise.api.ui.Canvas;
import mortise.api.ui.Overlay;
import mortise.api.ui.OverlayType;
import mortise.api.ui.Tool;
import mortise.api.ui.ToolType;
import mortise.api.viewport.View;
import mortise.api.viewport.Viewport;
import org.joml.Vector2d;
import org.osgi.service.component.annotations.Component;

/**
 * A tool of the toolbar, and its modal operator. The offset is both a setting of the tool and an
 * argument of the operator. The stroke ends up in the arguments, so that it can be adjusted and
 * replayed with no pointer.
 */
@Addon(
    id = "example.surface_draw",
    name = "Surface Draw",
    version = "1.0.0",
    category = "Examples",
    location = "Toolbar of the 3D Viewport",
    description = "Draws a line onto the objects under the pointer.")
@Component
@OperatorType(
    id = "object.surface_draw",
    label = "Surface Draw",
    icon = "draw",
    menus = "view3d.add",
    keys = "drag+LeftMouse",
    keymap = "surface_draw")
@ToolType(
    id = "surface_draw",
    label = "Surface Draw",
    icon = "draw",
    description = "Drag over an object to draw on it")
public final class SurfaceDraw implements SimpleOperator, Tool {
  static final Property<List<Double>> POINT = Property.ofFloatVector("point", 0, 0, 0);
  static final Property<List<Double>> NORMAL = Property.ofFloatVector("normal", 0, 0, 1);

  @Declared
  static final Property<Items> POINTS =
      Property.ofCollection("points", "stroke_point", List.of(POINT, NORMAL))
          .hidden()
          .notRemembered();

  @Declared
  static final Property<Double> OFFSET =
      Property.ofFloat("offset", 0.02)
          .unit(Unit.LENGTH)
          .step(0.01)
          .description("How far the line lies above the surface");

  static final Property<List<Double>> BRUSH = Property.ofFloatVector("brush", 0, 0);

  @Override
  public Result invoke(Context context, Values args, Event event) {
    context.setModalStatus("Drag over an object to draw on it. Escape cancels.");
    context.setModalPointer(PointerShape.CROSSHAIR);
    var stroke = new Stroke(args, event);
    if (event.isPress("LeftMouse")) {
      stroke.modal(context, event);
    }
    return context.startModal(stroke);
  }

  @Override
  public void run(Context context, Values args) {
    if (args.get(POINTS).size() < 2) {
      throw new MortiseException("The stroke did not cross a surface.");
    }
    MeshBuilder mesh = Mesh.builder();
    args.get(POINTS)
        .forEach(
            point ->
                mesh.vertex(
                    Vectors.of(point.get(POINT))
                        .fma(args.get(OFFSET), Vectors.of(point.get(NORMAL)))));
    IntStream.range(1, mesh.vertexCount()).forEach(at -> mesh.edge(at - 1, at));
    SceneObject.select(context, List.of(SceneObject.add(context, "Stroke", mesh.build())));
  }

  /** At each tick the brush goes part of the way to the pointer, which steadies the line. */
  private final class Stroke implements Modal {
    private final Values args;
    private final Vector2d pointer;
    private final Vector2d brush;
    private boolean drawing;

    Stroke(Values args, Event first) {
      this.args = args;
      this.pointer = new Vector2d(first.x(), first.y());
      this.brush = new Vector2d(pointer);
    }

    @Override
    public Optional<Duration> timer() {
      return Optional.of(Duration.ofMillis(20));
    }

    @Override
    public Result modal(Context context, Event event) {
      Values preview = context.group(Preview.class);
      if (event.type() == Event.Type.MOVE) {
        pointer.set(event.x(), event.y());
      } else if (event.type() == Event.Type.TIMER) {
        moveBrush(context, drawing ? 0.4 : 1);
      } else if (event.isPress("LeftMouse")) {
        drawing = true;
        brush.set(pointer);
        addPoint(context);
      } else if (drawing && event.type() == Event.Type.RELEASE && event.key().equals("LeftMouse")) {
        moveBrush(context, 1);
        args.set(POINTS, preview.get(POINTS));
        cancel(context);
        return execute(context, args);
      } else {
        // Other events pass through, so that orbiting and zooming still work.
        return event.isPress("Escape") || event.isPress("RightMouse")
            ? Result.CANCELLED
            : Result.PASS_THROUGH;
      }
      return Result.RUNNING;
    }

    @Override
    public void cancel(Context context) {
      List.of(POINTS, BRUSH).forEach(context.group(Preview.class)::unset);
    }

    private void moveBrush(Context context, double share) {
      if (brush.distance(pointer) >= 1) {
        brush.lerp(pointer, share);
        addPoint(context);
      }
      context.group(Preview.class).set(BRUSH, List.of(brush.x, brush.y));
    }

    private void addPoint(Context context) {
      Viewport.view(context)
          .ray(brush.x, brush.y)
          .cast(context)
          .filter(hit -> drawing)
          .ifPresent(
              hit -> {
                Values point = context.group(Preview.class).get(POINTS).add();
                point.set(POINT, Vectors.list(hit.point()));
                point.set(NORMAL, Vectors.list(hit.normal()));
              });
    }
  }

  /** The state that the modal run shares with its overlay. It is not part of the document. */
  @Component
  @GroupType(id = "surface_draw", owner = GroupType.WINDOW_MANAGER)
  public static final class Preview implements PropertyGroup {
    @Override
    public List<Property<?>> properties() {
      return List.of(POINTS, BRUSH);
    }
  }

  @Component
  @OverlayType(id = "surface_draw.preview")
  public static final class Ink implements Overlay {
    @Override
    public void paint(Context context, Canvas canvas) {
      Values preview = context.group(Preview.class);
      if (preview.isSet(BRUSH)) {
        View view = Viewport.view(context);
        DoubleStream.Builder line = DoubleStream.builder();
        preview
            .get(POINTS)
            .forEach(
                point ->
                    view.project(Vectors.of(point.get(POINT)))
                        .ifPresent(at -> line.add(at.x).add(at.y)));
        canvas.color(new Rgba(0.2, 0.8, 1)).lineWidth(2).line(line.build().toArray());
        double x = preview.get(BRUSH).get(0);
        double y = preview.get(BRUSH).get(1);
        canvas.circle(x, y, 7);
        String length = context.format(lengthOf(preview.get(POINTS)), Unit.LENGTH, 2);
        canvas.textSize(15).text(length, x - canvas.textWidth(length) / 2, y - 14);
      }
    }

    private static double lengthOf(Items points) {
      return IntStream.range(1, points.size())
          .mapToDouble(
              at ->
                  Vectors.of(points.get(at).get(POINT))
                      .distance(Vectors.of(points.get(at - 1).get(POINT))))
          .sum();
    }
  }

  /** D draws one stroke, whichever tool is active. */
  @Component
  public static final class Keys implements KeymapItems {
    @Override
    public List<KeymapItem> items() {
      return List.of(KeymapItem.of(Viewport.EDITOR, "D", SurfaceDraw.class));
    }
  }
}
