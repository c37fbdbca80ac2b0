package mortise.data.property;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import mortise.api.context.MortiseException;
import mortise.api.property.EnumItem;
import mortise.api.property.PropertyInfo;
import mortise.base.Messages;
import mortise.data.json.Json;

/** What a path leads to: a property, a part of one, a group, or a read-only value. */
public sealed interface PathTarget {
  /** Returns the value as maps, lists and scalars. A reference reads as its item's path. */
  Object read();

  /**
   * Returns an object that stays equal until the value changes. This is cheap even for a large
   * value.
   */
  default Object stamp() {
    return read();
  }

  /** Returns the target in which the next step of a path is looked up. */
  default PathTarget inside() {
    return this;
  }

  /** Sets the value, as a field or command does. The path is used only in error messages. */
  default void assign(String path, Object given) {
    throw new MortiseException("Cannot set " + path + ": it is read-only.");
  }

  /** Returns the property that this target is, or is a part of. Fails for any other target. */
  default PropertyCell cell(String path) {
    throw new MortiseException(
        "Cannot change "
            + path
            + ": it is "
            + (this instanceof Group ? "no single property." : "read-only."));
  }

  /** Whether assigning the given value would change nothing. */
  default boolean holds(String path, Object given) {
    if (!(this instanceof Setting setting) || Schema.isStructure(setting.cell().property())) {
      throw new MortiseException(path + " holds several values. Name one of them.");
    }
    return cell(path).plain().equals(Conversion.toStored(cell(path), given));
  }

  /** Returns the group or item that this target stands for. Fails for any other target. */
  default Cursor group(String path) {
    if (inside() instanceof Struct && this instanceof Setting setting) {
      return setting.cell().property().kind() == PropertyInfo.Kind.GROUP
          ? setting.cell().group()
          : setting.cell().target().orElseThrow();
    }
    throw new MortiseException(path + " is no group or item.");
  }

  /** A value that cannot be set. */
  record Constant(Object read) implements PathTarget {
    /** What an empty reference leads to. */
    public static final Constant NOTHING = new Constant(Json.Null.VALUE);

    @Override
    public boolean holds(String path, Object given) {
      return read.toString().equals(given.toString());
    }
  }

  /** A whole property, as opposed to a {@link Part} of one. */
  record Setting(PropertyCell cell) implements PathTarget {
    @Override
    public Object read() {
      if (cell.property().kind() == PropertyInfo.Kind.REFERENCE) {
        return cell.target().<Object>map(Cursor::path).orElse(Json.Null.VALUE);
      }
      return Schema.isStructure(cell.property()) ? inside().read() : cell.plain();
    }

    @Override
    public Object stamp() {
      return cell.property().kind() == PropertyInfo.Kind.REFERENCE ? cell.target() : cell.stamp();
    }

    @Override
    public PathTarget inside() {
      return switch (cell.property().kind()) {
        case GROUP -> membersOf(cell.group());
        case REFERENCE ->
            cell.target().<PathTarget>map(PathTarget::membersOf).orElse(Constant.NOTHING);
        case COLLECTION -> {
          ItemsCursor items = cell.items();
          yield new Sequence(
              items.size(),
              index -> new Group(items.get(index)),
              name -> new Group(items.get(name)),
              "");
        }
        case FLAGS, BOOLEAN_VECTOR, INT_VECTOR, FLOAT_VECTOR, COLOR -> Part.allOf(cell);
        default -> this;
      };
    }

    @Override
    public void assign(String path, Object given) {
      cell.assign(given);
    }

    @Override
    public PropertyCell cell(String path) {
      return cell;
    }
  }

  /** An ad-hoc value that has not been set. */
  record NewValue(Cursor custom, String name) implements PathTarget {
    @Override
    public Object read() {
      throw absent();
    }

    @Override
    public PropertyCell cell(String path) {
      throw absent();
    }

    @Override
    public void assign(String path, Object given) {
      CustomValues.create(custom, name, given);
    }

    private MortiseException absent() {
      return new MortiseException(
          custom.path()
              + " has no value "
              + Messages.quote(name)
              + "."
              + Messages.suggest(name, custom.schema().properties().keySet()));
    }
  }

  /** An attached group, or an item. */
  record Group(Cursor cursor) implements PathTarget {
    @Override
    public Object read() {
      return inside().read();
    }

    @Override
    public Object stamp() {
      return List.of(cursor, cursor.stored());
    }

    @Override
    public PathTarget inside() {
      return membersOf(cursor);
    }

    @Override
    public void assign(String path, Object given) {
      Structures.assign(cursor, given);
    }

    @Override
    public Cursor group(String path) {
      return cursor;
    }
  }

  /**
   * A target with named members.
   *
   * @param storedNames the names under which data is stored, including names that no running add-on
   *     declares
   * @param unlisted finds a target that can be set although it is not among the members
   */
  record Struct(
      Map<String, Supplier<PathTarget>> members,
      Set<String> storedNames,
      Function<String, Optional<PathTarget>> unlisted)
      implements PathTarget {
    public Struct(Map<String, Supplier<PathTarget>> members, Set<String> storedNames) {
      this(members, storedNames, name -> Optional.empty());
    }

    @Override
    public Object read() {
      var values = new LinkedHashMap<String, Object>();
      members.forEach((name, member) -> values.put(name, member.get().read()));
      return values;
    }
  }

  /**
   * Items that are reached by position or by name. An unknown name throws.
   *
   * @param letters the members, such as x, y and z, that stand for the first positions
   */
  record Sequence(
      int size, IntFunction<PathTarget> at, Function<String, PathTarget> named, String letters)
      implements PathTarget {
    @Override
    public Object read() {
      return IntStream.range(0, size).mapToObj(index -> at.apply(index).read()).toList();
    }

    @Override
    public Object stamp() {
      return IntStream.range(0, size).mapToObj(index -> at.apply(index).stamp()).toList();
    }
  }

  /** One number or boolean of a vector, colour or flag set. */
  record Part(PropertyCell cell, int index) implements PathTarget {
    static Sequence allOf(PropertyCell cell) {
      IntFunction<PathTarget> at = index -> new Part(cell, index);
      if (cell.property().kind() == PropertyInfo.Kind.FLAGS) {
        List<String> ids = cell.choices().stream().map(EnumItem::id).toList();
        return new Sequence(
            ids.size(), at, name -> at.apply(ids.indexOf(Conversion.toItem(cell, name))), "");
      }
      int size = ((List<?>) cell.plain()).size();
      String letters =
          cell.property().kind() == PropertyInfo.Kind.COLOR
              ? "rgba"
              : size > 4 ? "" : "xyzw".substring(0, size);
      return new Sequence(
          size,
          at,
          name -> {
            throw new MortiseException(
                cell.path() + " has no part " + Messages.quote(name) + ". Give a position.");
          },
          letters);
    }

    @Override
    public Object read() {
      List<?> parts = (List<?>) cell.plain();
      return isFlag() ? parts.contains(cell.choices().get(index).id()) : parts.get(index);
    }

    @Override
    public void assign(String path, Object given) {
      cell.assign(wholeWith(given));
    }

    @Override
    public boolean holds(String path, Object given) {
      return cell.plain().equals(Conversion.toStored(cell, wholeWith(given)));
    }

    @Override
    public PropertyCell cell(String path) {
      return cell;
    }

    /** Resets this part to the value that it has in the property's default. */
    public void reset() {
      List<?> defaults = (List<?>) cell.defaultValue();
      cell.assign(
          wholeWith(
              isFlag() ? defaults.contains(cell.choices().get(index).id()) : defaults.get(index)));
    }

    private List<Object> wholeWith(Object given) {
      var parts = new ArrayList<Object>((List<?>) cell.plain());
      if (!isFlag()) {
        parts.set(index, given);
      } else if (Conversion.toBoolean(cell, given)) {
        parts.add(cell.choices().get(index).id());
      } else {
        parts.remove(cell.choices().get(index).id());
      }
      return parts;
    }

    private boolean isFlag() {
      return cell.property().kind() == PropertyInfo.Kind.FLAGS;
    }
  }

  /** Returns a target whose members are a group's properties and its attached groups. */
  static Struct membersOf(Cursor group) {
    var members = new LinkedHashMap<String, Supplier<PathTarget>>();
    group.cells().forEach(cell -> members.put(cell.property().name(), () -> new Setting(cell)));
    group.groups().forEach(id -> members.putIfAbsent(id, () -> new Group(group.group(id))));
    Set<String> stored = group.stored().keys();
    if (group.isCustom()) {
      return new Struct(members, stored, name -> Optional.of(new NewValue(group, name)));
    }
    if (stored.contains(CustomValues.KEY) && !group.custom().stored().keys().isEmpty()) {
      members.putIfAbsent(CustomValues.NAME, () -> new Group(group.custom()));
    }
    return new Struct(
        members,
        stored,
        name ->
            name.equals(CustomValues.NAME) && !group.isArguments()
                ? Optional.of(new Group(group.custom()))
                : Optional.empty());
  }

  /**
   * Wraps a cursor or a scalar as a target. Optionals, lists and maps of such values are wrapped
   * too.
   */
  static PathTarget of(Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.map(PathTarget::of).orElse(Constant.NOTHING);
    }
    if (value instanceof List<?> list) {
      return new Sequence(
          list.size(),
          index -> of(list.get(index)),
          name -> {
            throw new MortiseException("Give a position in place of " + Messages.quote(name) + ".");
          },
          "");
    }
    if (value instanceof Map<?, ?> map) {
      var members = new LinkedHashMap<String, Supplier<PathTarget>>();
      map.forEach((name, member) -> members.put(name.toString(), () -> of(member)));
      return new Struct(members, Set.of());
    }
    return value instanceof Cursor group
        ? new Group(group)
        : new Constant(
            value instanceof Boolean || value instanceof Number || value instanceof Json.Null
                ? value
                : value.toString());
  }
}
