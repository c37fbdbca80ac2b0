package mortise.api.scene;

import java.lang.ref.WeakReference;
import java.util.AbstractList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.Set;
import java.util.stream.StreamSupport;
import mortise.api.context.Context;
import mortise.api.property.Items;
import mortise.api.property.Property;
import mortise.api.property.Values;

/**
 * The selected objects, in the order in which they were selected. The selection is stored as a list
 * of references, so the cost of changing it depends on the number of selected objects and not on
 * the size of the scene.
 */
final class Selection extends AbstractList<Values> implements RandomAccess {
  static final Property<Optional<Values>> OBJECT = Property.ofReference("object", "object");
  static final Property<Items> STORED =
      Property.ofCollection("selection", "selected", List.of(OBJECT)).readOnly();

  // Drawing asks for the selection once for each button, row and object, so the last result is
  // cached. The reference is weak because a result made in a job holds that job's snapshot, and
  // with it the declarations of every add-on.
  private static volatile WeakReference<Selection> last = new WeakReference<>(null);

  private final List<Object> key;
  private final List<Values> objects;
  private final Set<Values> members;

  private Selection(List<Object> key, List<Values> objects) {
    this.key = key;
    this.objects = objects;
    this.members = new HashSet<>(objects);
  }

  static List<Values> of(Context context) {
    Values scene = context.group(Scene.class);
    List<Object> key = List.of(scene, scene.stamp());
    Selection known = last.get();
    if (known == null || !known.key.equals(key)) {
      known =
          new Selection(
              key,
              StreamSupport.stream(scene.get(STORED).spliterator(), false)
                  .flatMap(entry -> entry.get(OBJECT).stream())
                  .toList());
      last = new WeakReference<>(known);
    }
    return known;
  }

  static void replace(Context context, List<Values> objects) {
    List<Values> distinct = objects.stream().distinct().toList();
    if (!distinct.equals(of(context))) {
      Items stored = context.group(Scene.class).get(STORED);
      stored.clear();
      distinct.forEach(object -> stored.add().set(OBJECT, Optional.of(object)));
    }
  }

  static void set(Context context, Values object, boolean selected) {
    SelectionIndex.of(context).set(object, selected);
  }

  @Override
  public Values get(int index) {
    return objects.get(index);
  }

  @Override
  public int size() {
    return objects.size();
  }

  @Override
  public boolean contains(Object object) {
    return members.contains(object);
  }
}
