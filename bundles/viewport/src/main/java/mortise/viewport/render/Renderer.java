package mortise.viewport.render;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mortise.api.context.Context;
import mortise.api.property.Values;
import mortise.api.scene.Scene;
import mortise.api.ui.Area;
import mortise.api.ui.Canvas;
import mortise.api.viewport.View;
import mortise.api.viewport.Viewport;
import org.osgi.service.component.annotations.Component;

/**
 * Keeps the images of the areas that were painted last, and renders an image again only when what
 * it shows has changed. Use it only on the main loop.
 */
@Component(service = Renderer.class)
public final class Renderer {
  private static final int MAX_IMAGES = 6;
  private static final double MAX_PIXELS = 9e6;

  /** Each band projects all vertices of a large mesh again, so more bands would gain little. */
  private static final int BANDS = Math.min(4, Runtime.getRuntime().availableProcessors());

  private final DrawableCache drawables = new DrawableCache();
  private final Map<Integer, ViewportImage> images = new LinkedHashMap<>();
  private double density = 1;
  private boolean dark = true;

  /** Returns the image of the context's area, in the theme and pixel density of a canvas. */
  public ViewportImage imageOf(Context context, Canvas canvas) {
    density = canvas.density();
    dark = canvas.isDark();
    return imageOf(context);
  }

  /**
   * Returns the image of the context's area, in the theme and pixel density that were last painted.
   */
  public ViewportImage imageOf(Context context) {
    View view = Viewport.view(context);
    double scale = Math.min(density, Math.sqrt(MAX_PIXELS / view.width() / view.height()));
    int width = (int) Math.ceil(view.width() * scale);
    int height = (int) Math.ceil(view.height() * scale);
    int area = context.get(Area.CURRENT).id();
    ViewportImage image =
        Optional.ofNullable(images.remove(area))
            .filter(old -> old.fits(width, height, scale))
            .orElseGet(() -> new ViewportImage(width, height, scale, BANDS));
    images.put(area, image);
    if (images.size() > MAX_IMAGES) {
      images.remove(images.keySet().iterator().next());
    }
    Values scene = context.group(Scene.class);
    image.render(
        new ViewportImage.Inputs(
            scene.get(Scene.OBJECTS).stamp(),
            scene.get(Scene.MATERIALS).stamp(),
            context.get(Scene.SELECTED_OBJECTS),
            context.get(Scene.ACTIVE_OBJECT),
            Scene.edited(context),
            view,
            Colors.of(dark),
            Viewport.get(context, Viewport.WIREFRAME),
            Viewport.get(context, Viewport.XRAY),
            Viewport.get(context, Viewport.GUIDES)),
        drawables(context));
    return image;
  }

  /** What is drawn for each object that is not hidden. */
  public List<Drawable> drawables(Context context) {
    return drawables.of(context);
  }
}
