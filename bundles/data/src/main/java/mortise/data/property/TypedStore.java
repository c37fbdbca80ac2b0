package mortise.data.property;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.api.property.GroupType;
import mortise.api.property.Property;
import mortise.api.property.PropertyGroup;
import mortise.api.property.PropertyInfo;
import mortise.base.Messages;
import mortise.data.json.Json;
import mortise.data.tree.Location;
import mortise.data.tree.Node;
import mortise.data.tree.Store;

/**
 * A store together with the schemas of the running add-ons. It creates the cursors on the store's
 * groups and items.
 */
public record TypedStore(Store store, SchemaProvider scope) {
  /** The id under which the host's own settings are kept. */
  public static final String HOST = "mortise.wm";

  private static final Location WINDOW_MANAGER = Store.INTERFACE.member(GroupType.WINDOW_MANAGER);

  /** The group that holds the document's top-level groups. */
  public Cursor document() {
    return topLevelCursor(Store.DOCUMENT, Schema.EMPTY, GroupType.DOCUMENT, "");
  }

  public Cursor windowManager() {
    return topLevelCursor(
        WINDOW_MANAGER, Schema.EMPTY, GroupType.WINDOW_MANAGER, GroupType.WINDOW_MANAGER);
  }

  /** The preferences of a running add-on, if it declares any, or of the {@link #HOST}. */
  public Optional<Cursor> preferences(String addon) {
    String path =
        addon.equals(HOST)
            ? GroupType.PREFERENCES
            : "addons[" + Json.write(addon) + "].preferences";
    return scope
        .preferencesOf(addon)
        .map(
            schema ->
                topLevelCursor(Store.PREFERENCES.member(addon), schema, path, path).upToDate());
  }

  /**
   * Creates unset arguments for an operator call. They are kept in a store of their own, and the
   * path of each argument is its name.
   */
  public Cursor arguments(Schema schema) {
    return new Cursor(
        Store.scratch(Node.EMPTY, store::warnOnce),
        this,
        new Location.Root().member("arguments"),
        schema,
        "an operator's arguments",
        () -> "",
        false);
  }

  /**
   * Returns a cursor on interface state at a given location, for a group that is not attached to
   * any owner.
   */
  public Cursor interfaceState(Location location, Schema schema, String path) {
    return topLevelCursor(location, schema, path, path);
  }

  /**
   * Returns the single instance of a group class. The class must not be attached to the items of a
   * collection.
   */
  public Cursor group(Class<? extends PropertyGroup> group) {
    String owner = Cursor.typeOf(group).owner();
    String[] steps = owner.indexOf('.') < 0 ? new String[] {owner} : owner.split("\\.", -1);
    Optional<Cursor> top =
        switch (steps[0]) {
          case GroupType.DOCUMENT -> Optional.of(document());
          case GroupType.WINDOW_MANAGER -> Optional.of(windowManager());
          case GroupType.PREFERENCES -> preferences(HOST);
          default -> member(document(), steps[0]);
        };
    for (int at = 1; at < steps.length && top.isPresent(); at++) {
      top = member(top.get(), steps[at]);
    }
    return top.orElseThrow(
            () ->
                new MortiseException(
                    group.getSimpleName()
                        + " is attached to "
                        + Messages.quote(owner)
                        + ", which is no group. For an item of a collection, call item.group(...)."
                        + Messages.suggest(owner, document().groups())))
        .group(group);
  }

  /**
   * Returns the roots of paths that lead to stored data: the document's groups, the window
   * manager's groups and the host's preferences.
   */
  public PathTarget.Struct root() {
    PathTarget.Struct groups = PathTarget.membersOf(document());
    var members = new LinkedHashMap<>(groups.members());
    members.put(GroupType.WINDOW_MANAGER, () -> new PathTarget.Group(windowManager()));
    members.put(GroupType.PREFERENCES, () -> new PathTarget.Group(preferences(HOST).orElseThrow()));
    return new PathTarget.Struct(members, groups.storedNames());
  }

  /**
   * Takes a cursor on another store, such as a job's snapshot, and returns the same group in this
   * store. A cursor on an operator call's arguments is returned unchanged.
   */
  public Cursor current(Cursor other) {
    if (other.isArguments()) {
      return other;
    }
    return at(other.location().unversioned()).orElseThrow(Store::itemGone);
  }

  /**
   * Returns a handle with which {@link #follow} finds the group again. Unlike a cursor, the handle
   * keeps no add-on's class loaded. The result is empty if the group can be found only by its path.
   */
  public Optional<Location> handleOf(Cursor group) {
    return Optional.of(group.location().unversioned())
        .filter(place -> !group.isArguments() && at(place).isPresent());
  }

  public Cursor follow(Location handle) {
    return at(handle).orElseThrow(Store::itemGone);
  }

  /**
   * Returns the group at an unversioned location. The result is empty if the group no longer
   * exists, or if no running add-on declares it.
   */
  Optional<Cursor> at(Location location) {
    if (location.equals(Store.DOCUMENT) || location.equals(WINDOW_MANAGER)) {
      return Optional.of(location.equals(WINDOW_MANAGER) ? windowManager() : document());
    }
    if (location instanceof Location.Member member) {
      return member.parent().equals(Store.PREFERENCES)
          ? preferences(member.name())
          : at(member.parent()).flatMap(owner -> member(owner, member.name()));
    }
    if (location instanceof Location.Item item) {
      return at(item.parent())
          .flatMap(owner -> cell(owner, item.collection(), PropertyInfo.Kind.COLLECTION))
          .map(cell -> cell.items().item(item.id()))
          .filter(Cursor::exists);
    }
    return Optional.empty();
  }

  /** The document's collections of one item type, apart from those inside items. */
  public List<ItemsCursor> collectionsOf(String itemType) {
    return collectionsIn(document())
        .filter(cell -> cell.property().itemType().equals(itemType))
        .map(PropertyCell::items)
        .toList();
  }

  private static Stream<PropertyCell> collectionsIn(Cursor group) {
    Stream<Cursor> inner =
        Stream.concat(
            group.groups().stream().map(group::group),
            group.cells().stream()
                .filter(cell -> cell.property().kind() == PropertyInfo.Kind.GROUP)
                .map(PropertyCell::group));
    return Stream.concat(
        group.cells().stream()
            .filter(cell -> cell.property().kind() == PropertyInfo.Kind.COLLECTION),
        inner.flatMap(TypedStore::collectionsIn));
  }

  private static Optional<Cursor> member(Cursor owner, String name) {
    if (name.equals(CustomValues.KEY)) {
      return Optional.of(owner.custom());
    }
    return owner.hasGroup(name)
        ? Optional.of(owner.group(name))
        : cell(owner, name, PropertyInfo.Kind.GROUP).map(PropertyCell::group);
  }

  private static Optional<PropertyCell> cell(Cursor owner, String name, PropertyInfo.Kind kind) {
    Property<?> property = owner.schema().properties().get(name);
    return property != null && property.kind() == kind
        ? Optional.of(new PropertyCell(owner, property))
        : Optional.empty();
  }

  private Cursor topLevelCursor(Location location, Schema schema, String type, String path) {
    return new Cursor(store, this, location, schema, type, () -> path, false);
  }
}
