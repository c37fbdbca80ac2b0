package mortise.api.scene;

import static java.util.Objects.requireNonNull;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mortise.api.context.Context;
import mortise.api.property.Items;
import mortise.api.property.Values;
import org.jspecify.annotations.Nullable;

/**
 * Finds an object's entry in the stored selection. The index is changed together with the
 * selection, so that selecting or deselecting one object does not take longer the more are
 * selected.
 */
final class SelectionIndex {
  /** It is weak for the reason that {@link Selection} gives. */
  private static volatile WeakReference<SelectionIndex> last = new WeakReference<>(null);

  /**
   * Keeps the index that was changed last, which would otherwise be built again after each garbage
   * collection. Only the main loop changes a selection, so this holds no job's snapshot.
   */
  @SuppressWarnings("UnusedVariable")
  private static @Nullable SelectionIndex lastChanged;

  private final Thread thread = Thread.currentThread();
  private final Values scene;
  private final Map<Values, Values> entries = new HashMap<>();

  /**
   * The entries of objects that have been deleted. An undo can bring such an object back without
   * changing the selection.
   */
  private final List<Values> dangling = new ArrayList<>();

  private Object stamp;

  private SelectionIndex(Values scene) {
    this.scene = scene;
    for (Values entry : scene.get(Selection.STORED)) {
      entry
          .get(Selection.OBJECT)
          .ifPresentOrElse(object -> entries.put(object, entry), () -> dangling.add(entry));
    }
    this.stamp = presentStamp();
  }

  static SelectionIndex of(Context context) {
    Values scene = context.group(Scene.class);
    SelectionIndex known = last.get();
    if (known == null
        || !known.thread.equals(Thread.currentThread())
        || !known.scene.equals(scene)
        || !known.stamp.equals(known.presentStamp())) {
      known = new SelectionIndex(scene);
      last = new WeakReference<>(known);
    }
    return known;
  }

  boolean contains(Values object) {
    return entries.containsKey(object);
  }

  void set(Values object, boolean selected) {
    if (contains(object) == selected) {
      return;
    }
    Items stored = scene.get(Selection.STORED);
    // If a change fails part of the way, the index must not be used again.
    stamp = "";
    dangling.forEach(stored::remove);
    dangling.clear();
    if (selected) {
      Values entry = stored.add();
      entry.set(Selection.OBJECT, Optional.of(object));
      entries.put(object, entry);
    } else {
      stored.remove(requireNonNull(entries.remove(object)));
    }
    stamp = presentStamp();
    keep(this);
  }

  private static void keep(SelectionIndex index) {
    lastChanged = index;
  }

  private Object presentStamp() {
    return dangling.isEmpty() ? scene.get(Selection.STORED).stamp() : scene.stamp();
  }
}
