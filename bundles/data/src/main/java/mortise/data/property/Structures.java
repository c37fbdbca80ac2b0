package mortise.data.property;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import mortise.api.context.MortiseException;
import mortise.api.property.Property;
import mortise.api.property.PropertyInfo;
import mortise.base.Messages;
import mortise.data.json.ValueText;
import mortise.data.tree.Node;

/** Exports whole groups and collections as maps and lists, and assigns them from maps and lists. */
public final class Structures {
  private Structures() {}

  /**
   * Exports the values that have been set in a property, in a form that can be assigned again.
   * Read-only members are left out.
   */
  public static Object export(PropertyCell cell) {
    return export(cell, member -> member.isSet() || member.isPinned());
  }

  /** Like {@link #export(PropertyCell)}, but includes the defaults of unset members. */
  public static Object exportWhole(PropertyCell cell) {
    return export(cell, member -> true);
  }

  /** Sets the members of a group that a map names. The map may be given as text. */
  public static void assign(Cursor group, Object given) {
    if (!(ValueText.structure(given) instanceof Map<?, ?> members)) {
      throw new MortiseException(
          group.path()
              + " holds several values. Name one of them, or give them as {\"name\": value}.");
    }
    if (group.isCustom()) {
      members.forEach(
          (name, value) ->
              PathWalker.resolve(PathTarget.membersOf(group), name.toString())
                  .assign(name.toString(), value));
      return;
    }
    Map<String, Property<?>> declared = group.schema().properties();
    for (Object name : members.keySet()) {
      if (!declared.containsKey(name.toString())
          && !group.hasGroup(name.toString())
          && (!name.equals(CustomValues.NAME) || group.isArguments())) {
        throw new MortiseException(
            group.path()
                + " has no property "
                + Messages.quote(name)
                + "."
                + Messages.suggest(name.toString(), declared.keySet()));
      }
    }
    for (PropertyCell cell : group.cells()) {
      Object value = members.get(cell.property().name());
      if (value != null && !isUnchanged(cell, value)) {
        cell.assign(value);
      }
    }
    members.forEach(
        (name, value) -> {
          if (!declared.containsKey(name.toString())) {
            assign(
                group.hasGroup(name.toString()) ? group.group(name.toString()) : group.custom(),
                value);
          }
        });
  }

  static void write(PropertyCell cell, Object given) {
    cell.owner()
        .store()
        .transaction(
            () -> {
              if (cell.property().kind() == PropertyInfo.Kind.COLLECTION) {
                writeItems(cell, given);
              } else if (given instanceof Cursor source) {
                copy(source, cell.group());
              } else {
                assign(cell.group(), given);
              }
              return true;
            });
  }

  private static void writeItems(PropertyCell cell, Object given) {
    ItemsCursor items = cell.items();
    if (given instanceof ItemsCursor source) {
      List<Node> copied = source.all().stream().map(Cursor::stored).toList();
      items.replaceAll(copied);
    } else if (ValueText.structure(given) instanceof List<?> list) {
      items.clear();
      list.forEach(item -> assign(items.add(), item));
    } else {
      throw new MortiseException(
          cell.path()
              + " is a collection. Name a property of an item, or give the items as [{\"name\": value}].");
    }
  }

  private static void copy(Cursor source, Cursor target) {
    target.store().update(target.location(), old -> source.stored());
  }

  /**
   * Whether a read-only member is given the value that it already has. That is allowed, so that a
   * printed group can be assigned again as a whole.
   */
  private static boolean isUnchanged(PropertyCell cell, Object value) {
    return cell.isReadOnly()
        && !Schema.isStructure(cell.property())
        && cell.plain().equals(Conversion.toStored(cell, value));
  }

  private static Object export(PropertyCell cell, Predicate<PropertyCell> wanted) {
    return switch (cell.property().kind()) {
      case GROUP -> export(cell.group(), wanted);
      case COLLECTION -> cell.items().all().stream().map(item -> export(item, wanted)).toList();
      case REFERENCE -> cell.target().map(Cursor::path).orElse("");
      default -> cell.plain();
    };
  }

  private static Map<String, Object> export(Cursor group, Predicate<PropertyCell> wanted) {
    var members = new LinkedHashMap<String, Object>();
    for (PropertyCell cell : group.cells()) {
      if (!cell.isReadOnly() && wanted.test(cell)) {
        members.put(cell.property().name(), export(cell, wanted));
      }
    }
    return members;
  }
}
