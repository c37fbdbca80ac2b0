package mortise.data.property;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import mortise.api.context.MortiseException;
import mortise.api.property.GroupType;
import mortise.api.property.Property;
import mortise.api.property.PropertyGroup;
import mortise.api.property.Values;
import mortise.base.Messages;
import mortise.data.tree.Location;
import mortise.data.tree.Node;
import mortise.data.tree.Store;
import org.jspecify.annotations.Nullable;

/** The {@link Values} at one location of a store. */
public final class Cursor implements Values {
  private final Store store;
  private final TypedStore typedStore;
  private final Location location;
  private final Schema schema;
  private final String type;
  private final Supplier<String> path;
  private final boolean readOnly;

  /**
   * Creates a cursor.
   *
   * @param typedStore resolves references and attached groups. For an operator call's arguments,
   *     its store differs from {@code store}.
   * @param type the owner name that other groups use to attach to this one
   * @param path gives the group's path, which changes when an item on the way is renamed
   * @param readOnly whether the group lies inside a read-only property
   */
  Cursor(
      Store store,
      TypedStore typedStore,
      Location location,
      Schema schema,
      String type,
      Supplier<String> path,
      boolean readOnly) {
    this.store = store;
    this.typedStore = typedStore;
    this.location = location;
    this.schema = schema;
    this.type = type;
    this.path = path;
    this.readOnly = readOnly;
  }

  /** Returns the annotation that says where a group's class is attached. */
  static GroupType typeOf(Class<? extends PropertyGroup> group) {
    GroupType declared = group.getAnnotation(GroupType.class);
    if (declared == null) {
      throw new MortiseException(group.getName() + " has no @GroupType annotation.");
    }
    return declared;
  }

  @Override
  public <T> T get(Property<T> property) {
    return cell(property).get(property);
  }

  @Override
  public <T> void set(Property<T> property, T value) {
    cell(property).write(requireNonNull(value, "A property cannot be set to null; use unset."));
  }

  @Override
  public boolean isSet(Property<?> property) {
    return cell(property).isSet();
  }

  @Override
  public void unset(Property<?> property) {
    cell(property).unset();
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

  @Override
  public Cursor group(String id) {
    if (schema.properties().containsKey(id)) {
      throw new MortiseException(
          pathOf(id) + " is a property, so no attached group can have that id.");
    }
    Supplier<Schema> attached = typedStore.scope().groupsOn(type).get(id);
    if (attached == null) {
      throw new MortiseException(
          "No enabled add-on attaches a group "
              + Messages.quote(id)
              + " to "
              + type
              + "."
              + Messages.suggest(id, groups()));
    }
    return new Cursor(
            store,
            typedStore,
            location.member(id),
            attached.get(),
            typeOf(id),
            () -> pathOf(id),
            false)
        .upToDate();
  }

  @Override
  public List<Property<?>> properties() {
    return List.copyOf(schema().properties().values());
  }

  @Override
  public List<String> groupIds() {
    return List.copyOf(groups());
  }

  @Override
  public Cursor custom() {
    return isCustom()
        ? this
        : new Cursor(
            store,
            typedStore,
            location.member(CustomValues.KEY),
            Schema.EMPTY,
            CustomValues.KEY,
            () -> pathOf(CustomValues.NAME),
            readOnly);
  }

  @Override
  public boolean exists() {
    return location.groupIn(store.snapshot()) != null;
  }

  @Override
  public Optional<Values> parent() {
    return !isArguments() && location.unversioned() instanceof Location.Inner inner
        ? typedStore.at(inner.parent()).map(Values.class::cast)
        : Optional.empty();
  }

  @Override
  public Object stamp() {
    return stored();
  }

  @Override
  public String path() {
    return path.get();
  }

  @Override
  public String path(Property<?> property) {
    return pathOf(property.name());
  }

  /** One of the group's properties. */
  public PropertyCell cell(Property<?> handle) {
    Property<?> declared = isCustom() ? CustomValues.require(handle) : schema.declared(handle);
    if (declared == null) {
      throw new MortiseException(
          (path().isEmpty() ? "The operator" : path())
              + " has no "
              + handle.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ')
              + " property "
              + Messages.quote(handle)
              + ". Mark its field @Declared, or list it in properties().");
    }
    return new PropertyCell(this, declared);
  }

  /** All of the group's properties, in the order declared. */
  public List<PropertyCell> cells() {
    Collection<Property<?>> declared = schema().properties().values();
    var cells = new ArrayList<PropertyCell>(declared.size());
    for (Property<?> property : declared) {
      cells.add(new PropertyCell(this, property));
    }
    return Collections.unmodifiableList(cells);
  }

  /**
   * Returns a cursor on the same group that reports another path, the one by which commands reach
   * the group.
   */
  public Cursor at(String other) {
    return new Cursor(store, typedStore, location, schema, type, () -> other, readOnly);
  }

  /** Whether this group is, or lies inside, the arguments of an operator call. */
  public boolean isArguments() {
    return !store.equals(typedStore.store());
  }

  public Store store() {
    return store;
  }

  public Schema schema() {
    return isCustom() ? CustomValues.schemaOf(stored()) : schema;
  }

  /** The ids of the attached groups. */
  public Set<String> groups() {
    var ids = new LinkedHashSet<>(typedStore.scope().groupsOn(type).keySet());
    ids.removeAll(schema.properties().keySet());
    return ids;
  }

  /** Whether a group with this id is attached here. */
  public boolean hasGroup(String id) {
    return typedStore.scope().groupsOn(type).containsKey(id)
        && !schema.properties().containsKey(id);
  }

  /** Returns all that is stored in this group, including values that no running add-on declares. */
  public Node stored() {
    return store.get(location);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cursor cursor
        && store.equals(cursor.store)
        && location.unversioned().equals(cursor.location.unversioned());
  }

  @Override
  public int hashCode() {
    return location.unversioned().hashCode();
  }

  TypedStore typedStore() {
    return typedStore;
  }

  Location location() {
    return location;
  }

  String type() {
    return type;
  }

  /** Whether this is a group's ad-hoc values. */
  public boolean isCustom() {
    return type.equals(CustomValues.KEY);
  }

  boolean isReadOnly() {
    return readOnly;
  }

  /** Returns the owner name that groups use to attach to a member of this group. */
  String typeOf(String member) {
    return type.equals(GroupType.DOCUMENT) ? member : type + "." + member;
  }

  Cursor upToDate() {
    // Most groups have one version, and then need no view unless their data is from a newer add-on.
    return schema
        .migration()
        .filter(migration -> migration.version() > 1 || hasVersionedData())
        .map(
            migration ->
                new Cursor(
                    store,
                    typedStore,
                    migration.versionedLocationOf(this),
                    schema,
                    type,
                    path,
                    readOnly))
        .orElse(this);
  }

  Cursor forMigration(Store copy) {
    return new Cursor(
        copy,
        new TypedStore(copy, typedStore.scope()),
        location,
        schema.forMigration(),
        type,
        path,
        false);
  }

  private boolean hasVersionedData() {
    Node stored = location.groupIn(store.snapshot());
    return stored != null && Location.Versioned.of(stored) > 1;
  }

  private String pathOf(String member) {
    String own = path.get();
    return own.isEmpty() ? member : own + "." + member;
  }
}
