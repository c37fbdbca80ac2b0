package mortise.data.property;

import java.util.List;
import java.util.Optional;
import mortise.api.context.MortiseException;
import mortise.api.property.PropertyInfo;
import mortise.api.property.Values;
import mortise.base.Messages;
import mortise.data.tree.Location;
import mortise.data.tree.Store;

/**
 * Converts the value given for a reference property to its stored form, which is the item's
 * location or {@link Location#NO_TARGET}.
 */
final class References {
  private References() {}

  /**
   * Accepts an item, an {@code Optional} of an item, or text. The text may be an item's name, its
   * path or the word {@code null}.
   */
  static Object toStored(PropertyCell reference, Object given) {
    Object value =
        given instanceof Optional<?> optional
            ? optional.map(Object.class::cast).orElse(Location.NO_TARGET)
            : given;
    Optional<Cursor> target =
        value instanceof Cursor item ? Optional.of(item) : find(reference, value.toString());
    if (target.isEmpty()) {
      return Location.NO_TARGET;
    }
    Cursor item = target.get();
    if (reference.owner().location().isIn(Store.PREFERENCES)) {
      throw new MortiseException(
          "Cannot set "
              + reference.path()
              + ": a preference outlives the document, so it cannot point at an item.");
    }
    if (!item.exists()) {
      throw Store.itemGone();
    }
    String wanted = reference.property().itemType();
    if (!item.type().equals(wanted)
        || !(item.location() instanceof Location.Item)
        || !item.location().isIn(Store.DOCUMENT)) {
      throw new MortiseException(
          reference.path()
              + " takes an item of type "
              + wanted
              + " in the document, and "
              + item.path()
              + " is none.");
    }
    return item.location().unversioned();
  }

  /** Throws if a field or command may not give a reference this value. */
  static void requireOffered(PropertyCell reference, Object given) {
    boolean required = reference.property().has(PropertyInfo.Flag.REQUIRED);
    if (!required && reference.property().itemFilter().isEmpty()) {
      return;
    }
    Object stored = toStored(reference, given);
    Optional<Cursor> target =
        stored instanceof Location item
            ? reference.owner().typedStore().at(item)
            : Optional.empty();
    if (target.isEmpty() && required) {
      throw new MortiseException(
          reference.path()
              + " is required, so it cannot be empty. Name an item of type "
              + reference.property().itemType()
              + ".");
    }
    if (target.isPresent()
        && !stored.equals(reference.stored())
        && !reference.offers(target.get())) {
      throw new MortiseException(reference.path() + " does not offer " + target.get().path() + ".");
    }
  }

  private static Optional<Cursor> find(PropertyCell reference, String text) {
    if (text.isEmpty()) {
      return Optional.empty();
    }
    TypedStore typedStore = reference.owner().typedStore();
    if (text.matches("(?s)[\\w.]++\\[.*]")) {
      return Optional.of(PathWalker.resolve(typedStore.root(), text).group(text));
    }
    List<ItemsCursor> collections = typedStore.collectionsOf(reference.property().itemType());
    List<Values> named = collections.stream().flatMap(items -> items.find(text).stream()).toList();
    if (named.size() > 1) {
      throw new MortiseException(
          Messages.quote(text)
              + " may mean "
              + named.get(0).path()
              + " or "
              + named.get(1).path()
              + ". Give the path.");
    }
    if (named.isEmpty() && !text.equals("null")) {
      throw new MortiseException(
          reference.path()
              + " cannot point at "
              + Messages.quote(text)
              + ": no "
              + reference.property().itemType()
              + " has that name."
              + Messages.suggest(
                  text, collections.stream().flatMap(items -> items.names().stream()).toList()));
    }
    return named.stream().findFirst().map(Cursor.class::cast);
  }
}
