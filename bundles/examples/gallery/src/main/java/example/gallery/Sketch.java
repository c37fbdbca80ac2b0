package example.gallery;

import java.util.List;
import mortise.api.context.Context;
import mortise.api.operator.Call;
import mortise.api.operator.Event;
import mortise.api.operator.Result;
import mortise.api.property.Items;
import mortise.api.property.Property;
import mortise.api.property.Rgba;
import mortise.api.property.Values;
import mortise.api.ui.Canvas;
import mortise.api.ui.CanvasEditor;
import mortise.api.ui.EditorType;
import mortise.api.ui.Layout;
import org.osgi.service.component.annotations.Component;

/** An editor with a canvas. Dragging leaves dots, and each stroke is one undo step. */
@Component
@EditorType(id = "gallery.sketch", label = "Sketch", icon = "draw")
public final class Sketch implements CanvasEditor {
  static final Property<List<Integer>> AT = Property.ofIntVector("at", 0, 0);
  static final Property<Items> DOTS = Property.ofCollection("dots", "gallery_dot", List.of(AT));

  private boolean drawing;

  @Override
  public void drawHeader(Context context, Layout layout) {
    Values sample = Sample.of(context);
    layout.prop(sample, Sample.TINT).text("");
    layout
        .operator(Call.of("wm.collection_clear").set("path", sample.path(DOTS)))
        .text("Clear")
        .icon("eraser");
  }

  @Override
  public void paint(Context context, Canvas canvas) {
    canvas.text("Drag to draw", 12, canvas.height() - 12);
    canvas.color(new Rgba(0.5, 0.5, 0.5, 0.2));
    for (int at = 32; at < Math.max(canvas.width(), canvas.height()); at += 32) {
      canvas.line(at, 0, at, canvas.height());
      canvas.line(0, at, canvas.width(), at);
    }
    canvas.color(Sample.of(context).get(Sample.TINT));
    for (Values dot : Sample.of(context).get(DOTS)) {
      canvas.fillCircle(dot.get(AT).get(0), dot.get(AT).get(1), 5);
    }
  }

  @Override
  public Result handle(Context context, Event event) {
    drawing = event.isPress("LeftMouse") || (drawing && event.type() != Event.Type.RELEASE);
    if (!drawing) {
      return Result.PASS_THROUGH;
    }
    Sample.of(context).get(DOTS).add().set(AT, List.of(event.x(), event.y()));
    return Result.FINISHED;
  }
}
