package mortise.viewport;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import mortise.api.context.Context;
import mortise.api.property.Rgba;
import mortise.api.property.Values;
import mortise.api.scene.MeshSelection;
import mortise.api.scene.Scene;
import mortise.api.scene.SceneObject;
import mortise.api.ui.Canvas;
import mortise.api.viewport.View;
import mortise.viewport.render.Colors;
import mortise.viewport.render.Drawable;
import org.joml.Vector2d;
import org.joml.Vector3d;

/**
 * Paints the guides over the rendered scene: object origins and names, the 3D cursor, the compass
 * and the name of the view.
 */
final class Guides {
  static final int COMPASS_RADIUS = 44;
  private static final int COMPASS_AXIS_LENGTH = 32;
  private static final int MAX_MARKED = 500;
  private static final Rgba WHITE = new Rgba(1, 1, 1);
  private static final Rgba BLACK = new Rgba(0.1, 0.1, 0.1);

  private Guides() {}

  static Vector2d compassOf(View view) {
    return new Vector2d(view.width() - COMPASS_RADIUS - 10.0, COMPASS_RADIUS + 10.0);
  }

  /** Returns the pixel at which the compass shows the end of an axis. */
  static Vector2d tipOf(View view, ViewDirection side) {
    return compassOf(view)
        .add(
            COMPASS_AXIS_LENGTH * view.right().dot(side.direction()),
            -COMPASS_AXIS_LENGTH * view.up().dot(side.direction()));
  }

  static void paint(Context context, Canvas canvas, View view, List<Drawable> drawables) {
    Rgba textColor = Colors.toRgba(Colors.of(canvas.isDark()).wire());
    List<Values> selected = context.get(Scene.SELECTED_OBJECTS);
    String side =
        Stream.of(ViewDirection.values())
            .filter(each -> each.direction().dot(view.forward()) < -1 + 1e-9)
            .map(ViewDirection::label)
            .findFirst()
            .orElse("User");
    canvas
        .color(textColor)
        .text(side + (view.orthographic() ? " Orthographic" : " Perspective"), 12, 22);
    Scene.edited(context).ifPresent(object -> canvas.text(selectionOf(object), 12, 40));
    drawables.stream()
        .filter(drawable -> drawable.axes() || !drawable.label().isEmpty())
        .limit(MAX_MARKED)
        .forEach(drawable -> paintNameAndAxes(canvas, view, drawable, textColor));
    if (selected.size() <= MAX_MARKED) {
      selected.forEach(
          object ->
              view.project(new SceneObject(object).worldLocation())
                  .ifPresent(
                      at -> {
                        canvas.color(BLACK).fillCircle(at.x, at.y, 3.5);
                        canvas.color(Colors.toRgba(Colors.ACTIVE)).fillCircle(at.x, at.y, 2.5);
                      }));
    }
    view.project(Scene.cursor(context)).ifPresent(at -> paintCursor(canvas, at));
    paintCompass(canvas, view);
  }

  private static String selectionOf(SceneObject object) {
    MeshSelection.Type type = object.meshSelection().type();
    String noun =
        switch (type) {
          case VERT -> "vertices";
          case EDGE -> "edges";
          case FACE -> "faces";
        };
    return String.format(
        Locale.ROOT,
        "Edit Mode: %,d of %,d %s",
        object.meshSelection().get(type).length,
        type.countIn(object.mesh()),
        noun);
  }

  private static void paintNameAndAxes(
      Canvas canvas, View view, Drawable drawable, Rgba textColor) {
    view.project(drawable.origin())
        .ifPresent(
            origin -> {
              canvas.color(textColor).text(drawable.label(), origin.x + 10, origin.y + 4);
              for (int axis = 0; axis < 3 && drawable.axes(); axis++) {
                canvas.color(Colors.toRgba(Colors.ofAxis(axis))).lineWidth(1.5);
                view.project(
                        drawable.matrix().transformPosition(new Vector3d().setComponent(axis, 1)))
                    .ifPresent(tip -> canvas.line(origin.x, origin.y, tip.x, tip.y));
              }
            });
  }

  private static void paintCursor(Canvas canvas, Vector2d at) {
    for (Rgba color : List.of(BLACK, WHITE)) {
      canvas.color(color).lineWidth(color.equals(BLACK) ? 3 : 1.2).circle(at.x, at.y, 8);
      for (int way : List.of(-1, 1)) {
        canvas.line(at.x + 8 * way, at.y, at.x + 14 * way, at.y);
        canvas.line(at.x, at.y + 8 * way, at.x, at.y + 14 * way);
      }
    }
  }

  private static void paintCompass(Canvas canvas, View view) {
    Vector2d middle = compassOf(view);
    for (ViewDirection side : ViewDirection.backToFront(view)) {
      Vector2d tip = tipOf(view, side);
      int axis = side.direction().maxComponent();
      canvas.color(Colors.toRgba(Colors.ofAxis(axis))).lineWidth(2);
      if (side.direction().get(axis) > 0) {
        canvas.line(middle.x, middle.y, tip.x, tip.y);
        canvas.fillCircle(tip.x, tip.y, 9);
        canvas.color(BLACK).text("XYZ".substring(axis, axis + 1), tip.x - 4.3, tip.y + 4.7);
      } else {
        canvas.lineWidth(1.3).circle(tip.x, tip.y, 7);
      }
    }
  }
}
