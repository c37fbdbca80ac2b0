package mortise.viewport.render;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mortise.api.context.Context;
import mortise.api.property.Items;
import mortise.api.property.Values;
import mortise.api.scene.Scene;
import mortise.api.scene.SceneObject;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a {@link Drawable} for each object. After a change, only the changed objects are read
 * again.
 */
final class DrawableCache {
  /**
   * What was read from one object.
   *
   * @param inherited the object's matrix, if it has a parent. A child moves with its parents,
   *     though nothing in it changes.
   * @param drawable empty if the object is hidden
   */
  private record Entry(
      Values object, Object stamp, Optional<Matrix4d> inherited, Optional<Drawable> drawable) {}

  /** The entries in the order of the objects. */
  private List<Entry> entries = List.of();

  private Object objectsStamp = "";
  private Object materialsStamp = "";
  private List<Drawable> all = List.of();

  /** Returns the drawables of the objects that are not hidden. */
  List<Drawable> of(Context context) {
    Items objects = context.group(Scene.class).get(Scene.OBJECTS);
    Object materials = context.group(Scene.class).get(Scene.MATERIALS).stamp();
    if (!materials.equals(materialsStamp)) {
      entries = List.of();
      objectsStamp = "";
      materialsStamp = materials;
    }
    if (!objects.stamp().equals(objectsStamp)) {
      List<Values> present = new ArrayList<>(objects.size());
      objects.forEach(present::add);
      entries = areCached(present) ? refreshedEntries() : entriesFor(present);
      var shown = new ArrayList<Drawable>(entries.size());
      entries.forEach(entry -> entry.drawable().ifPresent(shown::add));
      all = Collections.unmodifiableList(shown);
      objectsStamp = objects.stamp();
    }
    return all;
  }

  /** Whether the entries are those of exactly these objects, in the same order. */
  private boolean areCached(List<Values> objects) {
    return objects.size() == entries.size()
        && IntStream.range(0, objects.size())
            .allMatch(at -> entries.get(at).object().equals(objects.get(at)));
  }

  /** While the objects stay the same, one that has not changed cannot have gained a parent. */
  private List<Entry> refreshedEntries() {
    var next = new ArrayList<Entry>(entries.size());
    for (Entry old : entries) {
      boolean unchanged = old.inherited().isEmpty() && old.stamp().equals(old.object().stamp());
      next.add(unchanged ? old : entryFor(old.object(), old));
    }
    return next;
  }

  private List<Entry> entriesFor(List<Values> objects) {
    var known = new HashMap<Values, Entry>(2 * entries.size());
    entries.forEach(entry -> known.put(entry.object(), entry));
    return objects.stream().map(object -> entryFor(object, known.get(object))).toList();
  }

  private static Entry entryFor(Values object, @Nullable Entry old) {
    var handle = new SceneObject(object);
    Object stamp = object.stamp();
    Optional<Matrix4d> inherited = handle.parent().map(parent -> handle.matrix());
    if (old != null && old.stamp().equals(stamp) && old.inherited().equals(inherited)) {
      return old;
    }
    return new Entry(
        object,
        stamp,
        inherited,
        object.get(SceneObject.HIDE) ? Optional.empty() : Optional.of(Drawable.of(object)));
  }
}
