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

/** A store as the running add-ons declare it: finds its groups and items. */
public record TypedStore(Store store, SchemaProvider scope) {
  /** The id under which the host's own settings are kept. */
  public static final String HOST = "mortise.wm";

  private static final Location WINDOW_MANAGER = Store.INTERFACE.member(GroupType.WINDOW_MANAGER);

  /** The group that holds the document's top-level groups. */
  public Cursor document() {
    return top(Store.DOCUMENT, Schema.EMPTY, GroupType.DOCUMENT, "");
  }

  public Cursor windowManager() {
    return top(WINDOW_MANAGER, Schema.EMPTY, GroupType.WINDOW_MANAGER, GroupType.WINDOW_MANAGER);
  }

  /** The preferences of a running add-on, if it declares any, or of the {@link #HOST}. */
  public Optional<Cursor> preferences(String addon) {
    String path =
        addon.equals(HOST)
            ? GroupType.PREFERENCES
            : "addons[" + Json.write(addon) + "].preferences";
    return scope
        .preferencesOf(addon)
        .map(schema -> top(Store.PREFERENCES.member(addon), schema, path, path).upToDate());
  }

  /**
   * New, unset arguments for a call. They lie in a store of their own, and their paths are their
   * names.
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

  /** A group of interface state that no contribution attaches anywhere. */
  public Cursor interfaceState(Location location, Schema schema, String path) {
    return top(location, schema, path, path);
  }

  /** The one group of a class that is attached outside any collection. */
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

  /** What paths start with, as far as it is stored. */
  public PathTarget.Struct root() {
    PathTarget.Struct groups = PathTarget.membersOf(document());
    var members = new LinkedHashMap<>(groups.members());
    members.put(GroupType.WINDOW_MANAGER, () -> new PathTarget.Group(windowManager()));
    members.put(GroupType.PREFERENCES, () -> new PathTarget.Group(preferences(HOST).orElseThrow()));
    return new PathTarget.Struct(members, groups.kept());
  }

  /** The same group in this tree as a cursor on another. A call's arguments stay themselves. */
  public Cursor current(Cursor other) {
    if (other.isArguments()) {
      return other;
    }
    return at(other.location().plain()).orElseThrow(Store::gone);
  }

  /** What finds a group again and holds no add-on's class; empty if only its path does. */
  public Optional<Location> handleOf(Cursor group) {
    return Optional.of(group.location().plain())
        .filter(place -> !group.isArguments() && at(place).isPresent());
  }

  public Cursor follow(Location handle) {
    return at(handle).orElseThrow(Store::gone);
  }

  /** The group at a plain location; empty if it is gone, or no running add-on declares it. */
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

  private Cursor top(Location location, Schema schema, String type, String path) {
    return new Cursor(store, this, location, schema, type, () -> path, false);
  }
}
