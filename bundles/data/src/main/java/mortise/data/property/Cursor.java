package mortise.data.property;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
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
  private final TypedStore tree;
  private final Location location;
  private final Schema schema;
  private final String type;
  private final Supplier<String> path;
  private final boolean locked;

  /**
   * A cursor.
   *
   * @param tree where references lead. Its store is another one for a call's arguments.
   * @param type the owner name under which groups attach here
   * @param path gives the group's path, which changes when an item on the way is renamed
   * @param locked whether the group lies inside a read-only property
   */
  Cursor(
      Store store,
      TypedStore tree,
      Location location,
      Schema schema,
      String type,
      Supplier<String> path,
      boolean locked) {
    this.store = store;
    this.tree = tree;
    this.location = location;
    this.schema = schema;
    this.type = type;
    this.path = path;
    this.locked = locked;
  }

  /** The annotation that places a group's class. */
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
    Supplier<Schema> attached = tree.scope().groupsOn(type).get(id);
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
            store, tree, location.member(id), attached.get(), typeOf(id), () -> pathOf(id), false)
        .upToDate();
  }

  @Override
  public boolean exists() {
    return location.in(store.snapshot()) != null;
  }

  @Override
  public Optional<Values> parent() {
    return !isArguments() && location.plain() instanceof Location.Inner inner
        ? tree.at(inner.parent()).map(Values.class::cast)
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
    Property<?> declared = schema.declared(handle);
    if (declared == null) {
      throw new MortiseException(
          (path().isEmpty() ? "The operator" : path())
              + " has no "
              + handle.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ')
              + " property "
              + Messages.quote(handle)
              + ". List it in properties().");
    }
    return new PropertyCell(this, declared);
  }

  /** All of the group's properties, in the order declared. */
  public List<PropertyCell> cells() {
    var cells = new ArrayList<PropertyCell>(schema.properties().size());
    for (Property<?> property : schema.properties().values()) {
      cells.add(new PropertyCell(this, property));
    }
    return Collections.unmodifiableList(cells);
  }

  /** The same group, under the path by which commands reach it. */
  public Cursor at(String other) {
    return new Cursor(store, tree, location, schema, type, () -> other, locked);
  }

  /** Whether this is among a call's arguments. */
  public boolean isArguments() {
    return !store.equals(tree.store());
  }

  public Store store() {
    return store;
  }

  public Schema schema() {
    return schema;
  }

  /** The ids of the attached groups. */
  public Set<String> groups() {
    var ids = new LinkedHashSet<>(tree.scope().groupsOn(type).keySet());
    ids.removeAll(schema.properties().keySet());
    return ids;
  }

  /** Whether {@link #groups} has an id. */
  public boolean hasGroup(String id) {
    return tree.scope().groupsOn(type).containsKey(id) && !schema.properties().containsKey(id);
  }

  /** What is stored here, whether a running add-on declares it or not. */
  public Node stored() {
    return store.get(location);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cursor cursor
        && store.equals(cursor.store)
        && location.plain().equals(cursor.location.plain());
  }

  @Override
  public int hashCode() {
    return location.plain().hashCode();
  }

  TypedStore tree() {
    return tree;
  }

  Location location() {
    return location;
  }

  String type() {
    return type;
  }

  boolean isLocked() {
    return locked;
  }

  /** The owner name of a group inside this one. */
  String typeOf(String member) {
    return type.equals(GroupType.DOCUMENT) ? member : type + "." + member;
  }

  Cursor upToDate() {
    return schema
        .migration()
        .map(migration -> new Cursor(store, tree, migration.over(this), schema, type, path, locked))
        .orElse(this);
  }

  Cursor forMigration(Store copy) {
    return new Cursor(
        copy, new TypedStore(copy, tree.scope()), location, schema.opened(), type, path, false);
  }

  private String pathOf(String member) {
    String own = path.get();
    return own.isEmpty() ? member : own + "." + member;
  }
}
