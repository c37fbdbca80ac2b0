package mortise.data;

import java.util.Iterator;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import mortise.api.context.MortiseException;
import mortise.api.property.Items;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.base.Messages;
import mortise.data.file.Json;

/** The {@link Items} of one collection property in a store. */
public final class ItemsCursor implements Items {
  private final Store store;
  private final Attachments attachments;
  private final Location owner;
  private final Property<?> collection;
  private final Schema schema;
  private final Supplier<String> path;

  ItemsCursor(
      Store store,
      Attachments attachments,
      Location owner,
      Property<?> collection,
      Schema schema,
      Supplier<String> path) {
    this.store = store;
    this.attachments = attachments;
    this.owner = owner;
    this.collection = collection;
    this.schema = schema;
    this.path = path;
  }

  @Override
  public int size() {
    return list().ids().size();
  }

  @Override
  public Cursor get(int index) {
    if (index < 0 || index >= size()) {
      throw new MortiseException(
          path.get() + " has no item " + index + ": its length is " + size() + ".");
    }
    return item(list().ids().get(index));
  }

  @Override
  public Cursor get(String name) {
    return (Cursor)
        find(name)
            .orElseThrow(
                () ->
                    new MortiseException(
                        path.get()
                            + " has no item "
                            + Messages.quote(name)
                            + "."
                            + Messages.suggest(name, list().names())));
  }

  @Override
  public Optional<Values> find(String name) {
    return list().named(name).stream().findFirst().map(this::item);
  }

  @Override
  public Values add() {
    change(items -> items.append(Node.EMPTY));
    Cursor added = get(size() - 1);
    Property<?> name = schema.properties().get(ItemList.NAME);
    if (name != null && name.kind() == Property.Kind.STRING) {
      added.assign(name, name.defaultValue());
    }
    return added;
  }

  @Override
  public void remove(Values item) {
    if (!(item instanceof Cursor cursor
        && cursor.location() instanceof Location.Item at
        && list().get(at.id()) != null)) {
      throw new MortiseException("The item to remove is not in " + path.get() + ".");
    }
    change(items -> items.remove(at.id()));
  }

  /** Goes through the items that exist now, so the loop may add and remove. */
  @Override
  public Iterator<Values> iterator() {
    return list().ids().stream().<Values>map(this::item).iterator();
  }

  private ItemList list() {
    return store.get(owner).items(collection.name());
  }

  private void change(UnaryOperator<ItemList> edit) {
    store.requireWritable(() -> "change " + path.get());
    store.update(owner, node -> node.with(collection.name(), edit.apply(list())));
  }

  private Cursor item(long id) {
    var location = new Location.Item(owner, collection.name(), id);
    return new Cursor(
        store, attachments, location, schema, collection.itemType(), () -> pathOf(location));
  }

  private String pathOf(Location.Item item) {
    String key =
        store.get(item).get(ItemList.NAME) instanceof String name && list().named(name).size() == 1
            ? Json.write(name)
            : Integer.toString(list().ids().indexOf(item.id()));
    return path.get() + "[" + key + "]";
  }
}
