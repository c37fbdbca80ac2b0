package mortise.data;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import mortise.api.context.MortiseException;
import mortise.api.property.GroupType;
import mortise.api.property.Property;
import mortise.api.property.PropertyGroup;
import mortise.api.property.Values;
import mortise.base.Messages;
import org.jspecify.annotations.Nullable;

/** The {@link Values} at one location of a store. */
public final class Cursor implements Values {
  private final Store store;
  private final Attachments attachments;
  private final Location location;
  private final Schema schema;
  private final String type;
  private final Supplier<String> path;

  /**
   * A cursor.
   *
   * @param type the owner name under which groups attach here
   * @param path gives the group's path, which changes when an item on the way is renamed
   */
  public Cursor(
      Store store,
      Attachments attachments,
      Location location,
      Schema schema,
      String type,
      Supplier<String> path) {
    this.store = store;
    this.attachments = attachments;
    this.location = location;
    this.schema = schema;
    this.type = type;
    this.path = path;
  }

  /** The annotation that places a group's class. */
  public static GroupType typeOf(Class<? extends PropertyGroup> group) {
    GroupType declared = group.getAnnotation(GroupType.class);
    if (declared == null) {
      throw new MortiseException(group.getName() + " has no @GroupType annotation.");
    }
    return declared;
  }

  @Override
  public <T> T get(Property<T> property) {
    return Conversion.toJava(
        property, property.kind() == Property.Kind.COLLECTION ? items(property) : plain(property));
  }

  @Override
  public <T> void set(Property<T> property, T value) {
    assign(property, requireNonNull(value, "A property cannot be set to null; use unset."));
  }

  @Override
  public boolean isSet(Property<?> property) {
    return store.get(home(property)).get(property.name()) != null;
  }

  @Override
  public void unset(Property<?> property) {
    if (property.has(Property.Flag.UNIQUE)) {
      assign(property, property.defaultValue());
    } else {
      store.update(home(property), node -> node.without(property.name()));
    }
  }

  @Override
  public Cursor group(Class<? extends PropertyGroup> group) {
    GroupType declared = typeOf(group);
    if (!declared.owner().equals(type)) {
      throw new MortiseException(
          group.getSimpleName() + " is attached to " + declared.owner() + ", not to " + type + ".");
    }
    return group(declared.id());
  }

  /** The attached group with this id. */
  public Cursor group(String id) {
    Supplier<Schema> attached = attachments.on(type).get(id);
    if (attached == null) {
      throw new MortiseException(
          "No enabled add-on attaches a group "
              + Messages.quote(id)
              + " to "
              + type
              + "."
              + Messages.suggest(id, groups()));
    }
    String groupType = type.equals(GroupType.DOCUMENT) ? id : type + "." + id;
    return new Cursor(
        store, attachments, location.member(id), attached.get(), groupType, () -> pathOf(id));
  }

  @Override
  public String path(Property<?> property) {
    return pathOf(property.name());
  }

  public Schema schema() {
    return schema;
  }

  /** The ids of the attached groups. */
  public Set<String> groups() {
    return attachments.on(type).keySet();
  }

  /** What is stored here, whether a running add-on declares it or not. */
  public Node stored() {
    return store.get(location);
  }

  /** The value in its stored form: for an enum, the item's id. */
  public Object plain(Property<?> property) {
    Object stored = store.get(home(property)).get(property.name());
    Object value = stored == null ? null : Conversion.fit(property, stored);
    if (value == null && stored != null) {
      store.warnOnce(
          path(property)
              + " holds "
              + Messages.quote(PlainValues.of(stored))
              + ", which does not fit it, so it reads as its default. The value is kept.");
    }
    return value != null ? value : Conversion.plain(property.defaultValue());
  }

  /** Sets a property from anything that its type can read. */
  public void assign(Property<?> property, Object given) {
    store.requireWritable(() -> "set " + path(property));
    Location home = home(property);
    Object value = Conversion.toStored(property, given, () -> path(property));
    Object distinct =
        property.has(Property.Flag.UNIQUE) && home instanceof Location.Item item
            ? store
                .get(item.parent())
                .items(item.collection())
                .freeName(value.toString(), item.id(), property.maxLength())
            : value;
    store.update(home, node -> node.with(property.name(), distinct));
  }

  public ItemsCursor items(Property<?> collection) {
    Location home = home(collection);
    return new ItemsCursor(
        store, attachments, home, collection, schema.itemsOf(collection), () -> path(collection));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cursor cursor
        && store.equals(cursor.store)
        && location.equals(cursor.location);
  }

  @Override
  public int hashCode() {
    return location.hashCode();
  }

  Location location() {
    return location;
  }

  /** Where a property's value lies: interface state has a shadow group outside the document. */
  private Location home(Property<?> property) {
    Property<?> declared = schema.properties().get(property.name());
    if (declared == null || declared.kind() != property.kind()) {
      throw new MortiseException(
          path.get()
              + " has no "
              + property.kind().name().toLowerCase(Locale.ROOT)
              + " property "
              + Messages.quote(property)
              + ". List it in properties().");
    }
    if (!declared.has(Property.Flag.INTERFACE_STATE)) {
      return location;
    }
    // Fails if the item is gone, which its shadow cannot tell.
    store.get(location);
    return Store.INTERFACE.member(location.toString());
  }

  private String pathOf(String member) {
    String own = path.get();
    return own.isEmpty() ? member : own + "." + member;
  }
}
