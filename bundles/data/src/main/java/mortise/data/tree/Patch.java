package mortise.data.tree;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import mortise.api.context.MortiseException;
import mortise.api.property.Bytes;

/**
 * A change to a document as plain data that another host can apply. It needs no schema, and names
 * items by position, since their ids differ from host to host.
 *
 * <p>A group's patch has a member for each value that differs: the value itself, the patch of a
 * group, or an object with one of the keys below.
 */
public final class Patch {
  private static final String UNSET = "$unset";
  private static final String BYTES = "$base64";

  /**
   * Marks a reference. It holds the names and positions that lead to the item in the patched
   * document.
   */
  private static final String TARGET = "$target";

  /**
   * Gives a collection's new order as runs of consecutive items. Each run is the old position of
   * its first item and a count. Position -1 stands for new items.
   */
  private static final String ORDER = "$order";

  /** The patches of items, by their new positions. */
  private static final String ITEMS = "$items";

  private record PendingReference(Location holder, String key, List<?> steps) {}

  private final List<PendingReference> references = new ArrayList<>();

  private Patch() {}

  public static Map<String, Object> of(Change change) {
    return between(change.before(), change.after(), rootOf(change.after()));
  }

  /**
   * Returns the patched document. The result is always a new instance, so even an empty patch makes
   * an undo step.
   */
  public static Node apply(Map<?, ?> patch, Node document) {
    try {
      var reader = new Patch();
      Node root =
          rootOf(
              reader.applyToGroup(
                  patch, document.with(UNSET, true).without(UNSET), Store.DOCUMENT));
      for (PendingReference reference : reader.references) {
        root =
            reference
                .holder()
                .put(
                    root,
                    requireNonNull(reference.holder().groupIn(root))
                        .with(reference.key(), locate(reference.steps(), root)));
      }
      return requireNonNull(Store.DOCUMENT.groupIn(root));
    } catch (IndexOutOfBoundsException | ClassCastException | IllegalArgumentException e) {
      throw new MortiseException("The change does not fit this document.", e);
    }
  }

  private static Node rootOf(Node document) {
    return Store.DOCUMENT.put(Node.EMPTY, document);
  }

  private static Map<String, Object> between(Node before, Node after, Node root) {
    var patch = new TreeMap<String, Object>();
    before.keys().stream()
        .filter(key -> after.get(key) == null)
        .forEach(key -> patch.put(key, Map.of(UNSET, true)));
    for (String key : after.keys()) {
      Object value = requireNonNull(after.get(key));
      if (value.equals(before.get(key))) {
        continue;
      }
      if (value instanceof Node group) {
        patch.put(key, between(before.child(key), group, root));
      } else if (value instanceof ItemList items) {
        patch.put(key, between(before.items(key), items, root));
      } else if (value instanceof Location target) {
        patch.put(
            key,
            target.groupIn(root) == null
                ? Location.NO_TARGET
                : Map.of(TARGET, stepsTo(target, root)));
      } else if (value instanceof Bytes bytes) {
        patch.put(
            key,
            Map.of(BYTES, UTF_8.decode(Base64.getEncoder().encode(bytes.buffer())).toString()));
      } else {
        patch.put(key, value);
      }
    }
    return patch;
  }

  private static Map<String, Object> between(ItemList before, ItemList after, Node root) {
    var positions = new HashMap<Long, Integer>();
    before.ids().forEach(id -> positions.put(id, positions.size()));
    var runs = new ArrayList<List<Integer>>();
    var items = new LinkedHashMap<String, Object>();
    int position = 0;
    for (long id : after.ids()) {
      int old = positions.getOrDefault(id, -1);
      List<Integer> run = runs.isEmpty() ? List.of(-2, 0) : runs.get(runs.size() - 1);
      if (old == (run.get(0) < 0 ? run.get(0) : run.get(0) + run.get(1))) {
        runs.set(runs.size() - 1, List.of(run.get(0), run.get(1) + 1));
      } else {
        runs.add(List.of(old, 1));
      }
      Node was = Objects.requireNonNullElse(before.get(id), Node.EMPTY);
      if (!was.equals(after.get(id))) {
        items.put(String.valueOf(position), between(was, requireNonNull(after.get(id)), root));
      }
      position++;
    }
    return new TreeMap<>(Map.of(ORDER, runs, ITEMS, items));
  }

  private static List<Object> stepsTo(Location place, Node root) {
    if (place.equals(Store.DOCUMENT) || !(place instanceof Location.Inner inner)) {
      return new ArrayList<>();
    }
    List<Object> steps = stepsTo(inner.parent(), root);
    if (place instanceof Location.Item item) {
      steps.add(item.collection());
      steps.add(
          requireNonNull(item.parent().groupIn(root)).items(item.collection()).indexOf(item.id()));
    } else if (place instanceof Location.Member member) {
      steps.add(member.name());
    }
    return steps;
  }

  private static Location locate(List<?> steps, Node root) {
    Location place = Store.DOCUMENT;
    for (Object step : steps) {
      if (step instanceof Integer position) {
        var list = (Location.Member) place;
        place =
            new Location.Item(
                list.parent(),
                list.name(),
                requireNonNull(list.parent().groupIn(root)).items(list.name()).ids().get(position));
      } else {
        place = place.member((String) step);
      }
    }
    return place;
  }

  private Node applyToGroup(Map<?, ?> patch, Node before, Location at) {
    Node group = before;
    for (Map.Entry<?, ?> entry : patch.entrySet()) {
      String key = entry.getKey().toString();
      if (!(entry.getValue() instanceof Map<?, ?> inner)) {
        group = group.with(key, entry.getValue());
      } else if (inner.containsKey(UNSET)) {
        group = group.without(key);
      } else if (inner.get(BYTES) instanceof String text) {
        group = group.with(key, Bytes.of(Base64.getDecoder().decode(text)));
      } else if (inner.get(TARGET) instanceof List<?> steps) {
        references.add(new PendingReference(at, key, steps));
      } else if (inner.get(ORDER) instanceof List<?> runs
          && inner.get(ITEMS) instanceof Map<?, ?> items) {
        ItemList list = arranged(before.items(key), runs);
        for (Map.Entry<?, ?> item : items.entrySet()) {
          long id = list.ids().get(Integer.parseInt(item.getKey().toString()));
          list =
              list.replace(
                  id,
                  applyToGroup(
                      (Map<?, ?>) item.getValue(),
                      requireNonNull(list.get(id)),
                      new Location.Item(at, key, id)));
        }
        group = group.with(key, list);
      } else {
        group = group.with(key, applyToGroup(inner, before.child(key), at.member(key)));
      }
    }
    return group;
  }

  private static ItemList arranged(ItemList before, List<?> runs) {
    if (runs.equals(List.of(List.of(0, before.ids().size())))) {
      return before;
    }
    ItemList list = ItemList.EMPTY;
    for (Object run : runs) {
      int first = (Integer) ((List<?>) run).get(0);
      int count = Objects.checkIndex((Integer) ((List<?>) run).get(1), 10_000_000);
      for (int step = 0; step < count; step++) {
        long id = first < 0 ? ItemList.newId() : before.ids().get(first + step);
        if (list.get(id) != null) {
          throw new IllegalArgumentException("An item is listed twice.");
        }
        list = list.append(id, Objects.requireNonNullElse(before.get(id), Node.EMPTY));
      }
    }
    return list;
  }
}
