package mortise.wm.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mortise.api.context.MortiseException;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.ui.ListRows;
import mortise.data.json.Json;
import mortise.data.property.Cursor;
import mortise.data.property.PathTarget;
import mortise.data.property.Schema;
import mortise.data.property.SchemaOwner;
import mortise.data.property.TypedStore;
import mortise.data.tree.Location;
import mortise.data.tree.Store;
import mortise.wm.loop.Redraws;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;

/**
 * Keeps the state of each list that is shown: its settings, which are at the path {@code lists},
 * and its scroll position.
 */
public final class ListStates {
  static final Property<String> SEARCH =
      Property.ofString("search", "")
          .label("Filter by Name")
          .description(
              "Part of a name, in any case, with * for any text, ? for any letter and [a-c] for one of those");
  static final Property<Boolean> INVERT =
      Property.ofBoolean("invert", false).description("List the names that do not match");
  static final Property<Boolean> SORT = Property.ofBoolean("sort", false).label("Sort by Name");
  static final Property<Boolean> REVERSE =
      Property.ofBoolean("reverse", false).label("Reverse Order");
  static final Property<Boolean> SHOW_FILTER =
      Property.ofBoolean("show_filter", false).label("Filter and Sort");
  static final Property<Integer> ACTIVE = Property.ofInt("active", 0);
  static final Property<Values> SETTINGS = Property.ofGroup("settings", List.of());

  private static final Location LOCATION = Store.INTERFACE.member("lists");
  private static final Schema UNTYPED_SCHEMA =
      schemaWith(List.of(), thrown -> new MortiseException(thrown.toString(), thrown));
  private static final int MAX_KEPT = 200;

  /** A list's scroll position and cached row order. It may be dropped at any time. */
  static final class ViewState {
    int firstRow;
    int lastActive;
    Object inputs = "";
    ListPositions positions = ListPositions.all(0);
  }

  private final Redraws redraws;
  private final Registry registry;
  private final Store store;
  private final TypedStore typedStore;
  private final Map<String, ViewState> viewStates = new LinkedHashMap<>(16, 0.75f, true);

  public ListStates(Redraws redraws, Registry registry, Store store, TypedStore typedStore) {
    this.redraws = redraws;
    this.registry = registry;
    this.store = store;
    this.typedStore = typedStore;
  }

  /** The properties of the lists of a type: those of every list, and the type's own settings. */
  public static Schema schemaOf(Contribution<?> type) {
    return type.declaration(Schema.class, rows -> schemaWith(((ListRows) rows).settings(), type));
  }

  private static Schema schemaWith(List<Property<?>> settings, SchemaOwner author) {
    return Schema.of(
        List.of(
            SEARCH,
            INVERT,
            SORT,
            REVERSE,
            SHOW_FILTER,
            ACTIVE,
            Property.ofGroup(SETTINGS.name(), settings)),
        author);
  }

  public PathTarget place() {
    List<String> keys = List.copyOf(store.get(LOCATION).keys());
    return new PathTarget.Sequence(
        keys.size(),
        index -> new PathTarget.Group(stateOf(keys.get(index))),
        key -> new PathTarget.Group(stateOf(key)),
        "");
  }

  /** Scrolls a list so that this row is the first in view. */
  public void scroll(String key, int first) {
    viewStateOf(key).firstRow = first;
    redraws.request();
  }

  /**
   * Returns a list's settings. The key is the list's id, followed by {@code @} and the id of its
   * type if it has one.
   */
  Cursor stateOf(String key) {
    return typedStore.interfaceState(
        LOCATION.member(key),
        registry
            .find(Role.LIST, key.contains("@") ? key.substring(key.lastIndexOf('@') + 1) : "")
            .map(ListStates::schemaOf)
            .orElse(UNTYPED_SCHEMA),
        "lists[" + Json.write(key) + "]");
  }

  ViewState viewStateOf(String key) {
    if (viewStates.size() > MAX_KEPT) {
      viewStates.remove(viewStates.keySet().iterator().next());
    }
    return viewStates.computeIfAbsent(key, unknown -> new ViewState());
  }
}
