package mortise.benchmark.probe;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import mortise.api.context.Context;
import mortise.api.scene.Scene;
import mortise.api.scene.SceneObject;
import mortise.api.ui.Layout;
import mortise.api.ui.Panel;
import mortise.api.ui.PanelType;
import org.osgi.service.component.annotations.Component;

/** The panels of the probe add-on. */
public final class Panels {
  static final AtomicInteger SIDEBAR_DRAWS = new AtomicInteger();

  private Panels() {}

  @Component
  @PanelType(id = "probe.list", label = "Rows", editor = "view3d", region = "sidebar", tab = "Rows")
  public static final class RowList implements Panel {
    @Override
    public void draw(Context context, Layout layout) {
      layout.list(context.group(Probe.State.class), Probe.ROWS).rows(10);
    }
  }

  /** A panel with as many fields as a typical sidebar has. */
  @Component
  @PanelType(
      id = "probe.fields",
      label = "Fields",
      editor = "view3d",
      region = "sidebar",
      tab = "Probe")
  public static final class Fields implements Panel {
    @Override
    public void draw(Context context, Layout layout) {
      SIDEBAR_DRAWS.incrementAndGet();
      layout.prop(context.group(Probe.State.class), Probe.COUNT);
      layout.operator(Probe.Bump.class);
      layout.props(
          context.group(Scene.class),
          List.of(Scene.FRAME_START, Scene.FRAME_END, Scene.FRAME_CURRENT, Scene.LENGTH_UNIT));
      context
          .get(Scene.ACTIVE_OBJECT)
          .ifPresent(
              object ->
                  layout.props(
                      object,
                      List.of(
                          SceneObject.NAME,
                          SceneObject.LOCATION,
                          SceneObject.ROTATION,
                          SceneObject.SCALE,
                          SceneObject.DISPLAY,
                          SceneObject.SHOW_NAME)));
    }
  }
}
