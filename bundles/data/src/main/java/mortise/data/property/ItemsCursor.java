package mortise.data.property;

import static java.util.Objects.requireNonNull;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import mortise.api.context.MortiseException;
import mortise.api.property.Items;
import mortise.api.property.Property;
import mortise.api.property.PropertyInfo;
import mortise.api.property.Values;
import mortise.base.Messages;
import mortise.data.json.Json;
import mortise.data.tree.ItemList;
import mortise.data.tree.Location;
import mortise.data.tree.Node;
import org.jspecify.annotations.Nullable;

/** The {@link Items} of one collection property in a store. */
public final class ItemsCursor implements Items {
  private final PropertyCell cell;
  private final String name;

  ItemsCursor(PropertyCell cell) {
    this.cell = cell;
    this.name = cell.property().name();
  }

  @Override
  public Object stamp() {
    return list();
  }

  @Override
  public int size() {
    return list().ids().size();
  }

  @Override
  public Cursor get(int index) {
    return item(idAt(index));
  }

  @Override
  public Cursor get(String wanted) {
    return (Cursor)
        find(wanted)
            .orElseThrow(
                () ->
                    new MortiseException(
                        cell.path()
                            + " has no item "
                            + Messages.quote(wanted)
                            + "."
                            + Messages.suggest(wanted, names())));
  }

  @Override
  public Optional<Values> find(String wanted) {
    Set<Long> ids = list().named(wanted);
    return ids.isEmpty() ? Optional.empty() : Optional.of(item(ids.iterator().next()));
  }

  @Override
  public Cursor add() {
    long id = ItemList.newId();
    Property<?> nameProperty = nameProperty();
    boolean named =
        nameProperty != null
            && nameProperty.kind() == PropertyInfo.Kind.STRING
            && nameProperty.getter().isEmpty()
            && nameProperty.defaultSource().isEmpty();
    change(
        items ->
            items.append(
                id, named ? newNamedItem(items, id, requireNonNull(nameProperty)) : Node.EMPTY));
    return item(id);
  }

  @Override
  public Cursor addCopy(Values item) {
    if (idOf(item).isEmpty()) {
      throw new MortiseException("The item to copy is not in " + cell.path() + ".");
    }
    long id = ItemList.newId();
    Node copy = ((Cursor) item).stored();
    Property<?> nameProperty = nameProperty();
    change(
        items ->
            items.append(
                id,
                nameProperty != null
                        && nameProperty.has(PropertyInfo.Flag.UNIQUE)
                        && copy.get(ItemList.NAME) instanceof String own
                    ? copy.with(ItemList.NAME, items.freeName(own, id, nameProperty.maxLength()))
                    : copy));
    return item(id);
  }

  @Override
  public int indexOf(Values item) {
    return idOf(item).map(id -> list().indexOf(id)).orElse(-1);
  }

  @Override
  public void remove(Values item) {
    int index = indexOf(item);
    if (index < 0) {
      throw new MortiseException("The item to remove is not in " + cell.path() + ".");
    }
    remove(index);
  }

  @Override
  public void remove(int index) {
    var unused = idAt(index);
    change(items -> items.removeAt(index));
  }

  @Override
  public void move(int from, int to) {
    if (idAt(from) != idAt(to)) {
      change(items -> items.move(from, to));
    }
  }

  @Override
  public void clear() {
    replaceAll(List.of());
  }

  /** Returns the stored name of the item at a position, or an empty string if it has none. */
  public String nameAt(int index) {
    return requireNonNull(list().get(idAt(index))).get(ItemList.NAME) instanceof String own
        ? own
        : "";
  }

  /** Iterates over the items that exist at this moment, so the loop may add and remove items. */
  @Override
  public Iterator<Values> iterator() {
    return list().ids().stream().<Values>map(this::item).iterator();
  }

  List<Cursor> all() {
    return list().ids().stream().map(this::item).toList();
  }

  Set<String> names() {
    return list().names();
  }

  void replaceAll(List<Node> groups) {
    change(
        old -> {
          ItemList items = groups.isEmpty() && old.ids().isEmpty() ? old : ItemList.EMPTY;
          for (Node group : groups) {
            items = items.append(ItemList.newId(), group);
          }
          return items;
        });
  }

  Cursor item(long id) {
    var location = new Location.Item(cell.storageLocation(), name, id);
    return cell.innerCursor(location, cell.property().itemType(), () -> pathOf(location));
  }

  private static Node newNamedItem(ItemList items, long id, Property<?> nameProperty) {
    String wanted = nameProperty.defaultValue().toString();
    return Node.EMPTY.with(
        ItemList.NAME,
        nameProperty.has(PropertyInfo.Flag.UNIQUE)
            ? items.freeName(wanted, id, nameProperty.maxLength())
            : wanted);
  }

  private Optional<Long> idOf(Values item) {
    return item instanceof Cursor cursor
            && cursor.location() instanceof Location.Item at
            && cursor.equals(item(at.id()))
            && cursor.exists()
        ? Optional.of(at.id())
        : Optional.empty();
  }

  private @Nullable Property<?> nameProperty() {
    return cell.owner().schema().inside(cell.property()).properties().get(ItemList.NAME);
  }

  private long idAt(int index) {
    List<Long> ids = list().ids();
    if (index < 0 || index >= ids.size()) {
      throw new MortiseException(
          cell.path() + " has no item " + index + ": its length is " + ids.size() + ".");
    }
    return ids.get(index);
  }

  private ItemList list() {
    return cell.owner().store().get(cell.storageLocation()).items(name);
  }

  private void change(UnaryOperator<ItemList> edit) {
    cell.change(
        node -> {
          ItemList edited = edit.apply(node.items(name));
          return edited.equals(node.items(name)) ? node : node.with(name, edited);
        });
  }

  private String pathOf(Location.Item item) {
    String key =
        cell.owner().store().get(item).get(ItemList.NAME) instanceof String own
                && list().named(own).size() == 1
            ? Json.write(own)
            : Integer.toString(list().indexOf(item.id()));
    return cell.path() + "[" + key + "]";
  }
}
