package mortise.viewport.render;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mortise.api.context.Context;
import mortise.api.property.Values;
import mortise.api.scene.Scene;
import mortise.api.scene.SceneObject;

/**
 * Keeps a {@link Drawable} for each object. After a change, only the changed objects are read
 * again.
 */
final class DrawableCache {
  private record Entry(Object stamp, Optional<Drawable> drawable) {}

  private Map<Values, Entry> entries = Map.of();
  private List<Object> stamps = List.of("", "");
  private List<Drawable> all = List.of();

  /** Returns the drawables of the objects that are not hidden. */
  List<Drawable> of(Context context) {
    Values scene = context.group(Scene.class);
    List<Object> now =
        List.of(scene.get(Scene.OBJECTS).stamp(), scene.get(Scene.MATERIALS).stamp());
    if (!now.equals(stamps)) {
      Map<Values, Entry> before = now.get(1).equals(stamps.get(1)) ? entries : Map.of();
      var next = new LinkedHashMap<Values, Entry>(2 * scene.get(Scene.OBJECTS).size());
      for (Values object : scene.get(Scene.OBJECTS)) {
        Entry old = before.get(object);
        Object stamp = object.stamp();
        var handle = new SceneObject(object);
        // A child moves with its parents, though nothing in it changes.
        if (!(old != null && old.stamp().equals(stamp)) && handle.parent().isPresent()) {
          stamp = List.of(stamp, handle.matrix());
        }
        next.put(
            object,
            old != null && old.stamp().equals(stamp)
                ? old
                : new Entry(
                    stamp,
                    object.get(SceneObject.HIDE)
                        ? Optional.empty()
                        : Optional.of(Drawable.of(object))));
      }
      entries = next;
      stamps = now;
      all = next.values().stream().flatMap(entry -> entry.drawable().stream()).toList();
    }
    return all;
  }
}
