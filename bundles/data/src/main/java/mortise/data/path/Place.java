package mortise.data.path;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import mortise.api.property.Property;
import mortise.data.Cursor;
import mortise.data.ItemsCursor;

/** Something that a path can lead to. */
public sealed interface Place {
  /** The value here as maps, lists and scalars. */
  Object read();

  /** A value that cannot be set. */
  record Constant(Object read) implements Place {}

  /** A property that holds one value. */
  record Setting(Cursor owner, Property<?> property) implements Place {
    @Override
    public Object read() {
      return owner.plain(property);
    }
  }

  /**
   * Something with named members.
   *
   * @param kept the names of stored data, some of which no running add-on may declare
   */
  record Struct(Map<String, Supplier<Place>> members, Set<String> kept) implements Place {
    @Override
    public Object read() {
      var values = new LinkedHashMap<String, Object>();
      members.forEach((name, member) -> values.put(name, member.get().read()));
      return values;
    }
  }

  /** Items that are reached by position or by name. An unknown name throws. */
  record Sequence(int size, IntFunction<Place> at, Function<String, Place> named) implements Place {
    @Override
    public Object read() {
      return IntStream.range(0, size).mapToObj(index -> at.apply(index).read()).toList();
    }
  }

  /** A group with its properties and the groups attached to it. */
  static Struct of(Cursor group) {
    var members = new LinkedHashMap<String, Supplier<Place>>();
    group
        .schema()
        .properties()
        .forEach((name, property) -> members.put(name, () -> of(group, property)));
    group.groups().forEach(id -> members.putIfAbsent(id, () -> of(group.group(id))));
    return new Struct(members, group.stored().keys());
  }

  private static Place of(Cursor group, Property<?> property) {
    if (property.kind() != Property.Kind.COLLECTION) {
      return new Setting(group, property);
    }
    ItemsCursor items = group.items(property);
    return new Sequence(items.size(), index -> of(items.get(index)), name -> of(items.get(name)));
  }
}
