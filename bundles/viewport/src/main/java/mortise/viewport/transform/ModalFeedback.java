package mortise.viewport.transform;

import java.util.List;
import java.util.stream.IntStream;
import mortise.api.context.Context;
import mortise.api.property.GroupType;
import mortise.api.property.Property;
import mortise.api.property.PropertyGroup;
import mortise.api.property.Rgba;
import mortise.api.property.Values;
import mortise.api.scene.Vectors;
import mortise.api.ui.Area;
import mortise.api.ui.Canvas;
import mortise.api.viewport.View;
import mortise.viewport.render.Colors;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.osgi.service.component.annotations.Component;

/**
 * What the viewport shows during a modal run: the selection box, the axes to which a transform is
 * constrained, and a status text.
 */
@Component
@GroupType(id = "viewport_feedback", owner = GroupType.WINDOW_MANAGER)
public final class ModalFeedback implements PropertyGroup {
  private static final Property<Integer> AREA = Property.ofInt("area", -1);
  private static final Property<String> TEXT = Property.ofString("text", "");
  private static final Property<List<Integer>> BOX = Property.ofIntVector("box", 0, 0, 0, 0);
  private static final Property<List<Double>> PIVOT = Property.ofFloatVector("pivot", 0, 0, 0);
  private static final Property<List<Boolean>> AXES =
      Property.ofBooleanVector("axes", false, false, false);
  private static final List<Property<?>> ALL = List.of(AREA, TEXT, BOX, PIVOT, AXES);

  public static void showBox(Context context, List<Integer> corners) {
    inArea(context).set(BOX, corners);
  }

  public static void clear(Context context) {
    ALL.forEach(context.group(ModalFeedback.class)::unset);
  }

  static void show(Context context, String text, Vector3dc pivot, List<Boolean> axes) {
    Values feedback = inArea(context);
    feedback.set(TEXT, text);
    feedback.set(PIVOT, Vectors.list(pivot));
    feedback.set(AXES, axes);
  }

  public static void paint(Context context, Canvas canvas, View view) {
    Values feedback = context.group(ModalFeedback.class);
    if (feedback.get(AREA) != context.get(Area.CURRENT).id()) {
      return;
    }
    Vector3d pivot = Vectors.of(feedback.get(PIVOT));
    view.project(pivot)
        .ifPresent(
            at ->
                IntStream.range(0, 3)
                    .filter(feedback.get(AXES)::get)
                    .forEach(
                        axis -> {
                          Vector2d way = TransformModal.screenDirectionOf(view, pivot, axis);
                          double reach = (view.width() + view.height()) / (way.length() + 1e-9);
                          canvas
                              .color(Colors.toRgba(Colors.ofAxis(axis)))
                              .lineWidth(1.5)
                              .line(
                                  at.x - way.x * reach,
                                  at.y - way.y * reach,
                                  at.x + way.x * reach,
                                  at.y + way.y * reach);
                        }));
    if (feedback.isSet(BOX)) {
      List<Integer> box = feedback.get(BOX);
      double[] corners =
          IntStream.of(0, 1, 2, 1, 2, 3, 0, 3, 0, 1)
              .mapToDouble(part -> box.get(part) + 0.5)
              .toArray();
      canvas.color(new Rgba(0.35, 0.6, 1, 0.15)).fill(corners);
      canvas.color(new Rgba(0.35, 0.6, 1)).lineWidth(1).line(corners);
    }
    List<String> lines = feedback.get(TEXT).lines().toList();
    canvas
        .color(new Rgba(0, 0, 0, 0.6))
        .fillRect(0, view.height() - 22.0 * lines.size(), view.width(), 22.0 * lines.size());
    for (int line = 0; line < lines.size(); line++) {
      canvas
          .color(new Rgba(1, 1, 1, line == 0 ? 1 : 0.7))
          .text(lines.get(line), 12, view.height() - 22.0 * (lines.size() - line) + 16);
    }
  }

  @Override
  public List<Property<?>> properties() {
    return ALL;
  }

  private static Values inArea(Context context) {
    Values feedback = context.group(ModalFeedback.class);
    feedback.set(AREA, context.get(Area.CURRENT).id());
    return feedback;
  }
}
