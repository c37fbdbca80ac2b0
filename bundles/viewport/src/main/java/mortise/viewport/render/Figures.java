package mortise.viewport.render;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mortise.api.context.Context;
import mortise.api.property.Values;
import mortise.api.scene.Scene;
import mortise.api.scene.SceneObject;

/** The scene as figures. After a change it reads only the objects that changed. */
final class Figures {
  private record Known(Object stamp, Optional<Figure> figure) {}

  private Map<Values, Known> known = Map.of();
  private List<Object> stamps = List.of("", "");
  private List<Figure> all = List.of();

  /** Those that are not hidden. */
  List<Figure> of(Context context) {
    Values scene = context.group(Scene.class);
    List<Object> now =
        List.of(scene.get(Scene.OBJECTS).stamp(), scene.get(Scene.MATERIALS).stamp());
    if (!now.equals(stamps)) {
      Map<Values, Known> before = now.get(1).equals(stamps.get(1)) ? known : Map.of();
      var next = new LinkedHashMap<Values, Known>(2 * scene.get(Scene.OBJECTS).size());
      for (Values object : scene.get(Scene.OBJECTS)) {
        Known old = before.get(object);
        Object stamp = object.stamp();
        next.put(
            object,
            old != null && old.stamp().equals(stamp)
                ? old
                : new Known(
                    stamp,
                    object.get(SceneObject.HIDE)
                        ? Optional.empty()
                        : Optional.of(Figure.of(object))));
      }
      known = next;
      stamps = now;
      all = next.values().stream().flatMap(entry -> entry.figure().stream()).toList();
    }
    return all;
  }
}
