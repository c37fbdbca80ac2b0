package mortise.wm;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import mortise.api.addon.AddonInfo;
import mortise.api.context.MortiseException;
import mortise.api.property.GroupType;
import mortise.api.property.PropertyGroup;
import mortise.base.Messages;
import mortise.data.Cursor;
import mortise.data.Location;
import mortise.data.Node;
import mortise.data.PlainValues;
import mortise.data.Schema;
import mortise.data.Store;
import mortise.data.file.Json;
import mortise.data.file.PreferenceFiles;
import mortise.data.path.PathWalk;
import mortise.data.path.Place;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;

/** Everything that paths and contexts can reach: the document, preferences and interface state. */
public final class HostData {
  private final Store store;
  private final Registry registry;
  private final PreferenceFiles files;
  private final Cursor document;
  private final Cursor windowManager;
  private List<AddonInfo> addons = List.of();

  HostData(Path profile, MainLoop loop, Registry registry, Reports reports) {
    this.store = new Store(loop::isCurrent, reports::warn);
    this.registry = registry;
    this.files = new PreferenceFiles(profile, reports::warn);
    this.document =
        new Cursor(
            store, registry::groupsOn, Store.DOCUMENT, Schema.EMPTY, GroupType.DOCUMENT, () -> "");
    String name = GroupType.WINDOW_MANAGER;
    this.windowManager =
        new Cursor(
            store,
            registry::groupsOn,
            Store.INTERFACE.member(name),
            Schema.EMPTY,
            name,
            () -> name);
  }

  public Store store() {
    return store;
  }

  public List<AddonInfo> addons() {
    return addons;
  }

  private AddonInfo addon(String id) {
    return addons.stream()
        .filter(addon -> addon.id().equals(id))
        .findFirst()
        .orElseThrow(() -> noSuchAddon(id, addons.stream().map(AddonInfo::id).toList()));
  }

  /** The error for an id that is none of the installed ones. */
  public static MortiseException noSuchAddon(String id, Collection<String> installed) {
    return new MortiseException(
        "There is no add-on "
            + Messages.quote(id)
            + "."
            + (installed.isEmpty() ? " None is installed." : Messages.suggest(id, installed)));
  }

  public void setAddons(List<AddonInfo> installed) {
    addons = List.copyOf(installed);
  }

  /** The one group of a class that is attached outside any collection. */
  public Cursor group(Class<? extends PropertyGroup> group) {
    String owner = Cursor.typeOf(group).owner();
    Cursor cursor = document;
    if (!owner.equals(GroupType.DOCUMENT)) {
      for (String step : owner.split("\\.", -1)) {
        if (cursor.equals(document) && step.equals(GroupType.WINDOW_MANAGER)) {
          cursor = windowManager;
        } else if (cursor.groups().contains(step)) {
          cursor = cursor.group(step);
        } else {
          throw new MortiseException(
              group.getSimpleName()
                  + " is attached to "
                  + Messages.quote(owner)
                  + ", which is no group. For an item of a collection, call item.group(...)."
                  + Messages.suggest(step, cursor.groups()));
        }
      }
    }
    return cursor.group(group);
  }

  /** The preferences of a running add-on, if it declares any. */
  public Optional<Cursor> preferences(String addon) {
    return registry
        .find(Role.PREFERENCES, addon)
        .map(
            declared ->
                new Cursor(
                    store,
                    registry::groupsOn,
                    Store.PREFERENCES.member(addon),
                    registry.schemaOf(declared),
                    "preferences",
                    () -> "addons[" + Json.write(addon) + "].preferences"));
  }

  /** Saves the preferences that changed since a snapshot. */
  public void savePreferences(Node before) {
    Node old = requireNonNull(Store.PREFERENCES.in(before));
    Node now = store.get(Store.PREFERENCES);
    if (!old.equals(now)) {
      files.save(old, now);
    }
  }

  public void purgePreferences(String addon) {
    files.delete(addon);
    replace(Store.PREFERENCES, store.get(Store.PREFERENCES).without(addon));
  }

  /** Puts a whole tree in place, with no undo step and nothing saved. */
  public void replace(Location location, Node tree) {
    store.transaction(
        () -> {
          store.update(location, old -> tree);
          return true;
        });
  }

  public Place resolve(String path) {
    Place.Struct groups = Place.of(document);
    var members = new LinkedHashMap<>(groups.members());
    members.put("addons", this::addonsPlace);
    members.put(GroupType.WINDOW_MANAGER, () -> Place.of(windowManager));
    return PathWalk.resolve(new Place.Struct(members, groups.kept()), path);
  }

  /** What commands show of an add-on, apart from its preferences. */
  public static Map<String, Object> describe(AddonInfo addon) {
    var facts = new LinkedHashMap<String, Object>();
    facts.put("id", addon.id());
    facts.put("name", addon.name());
    facts.put("version", addon.version());
    facts.put("state", addon.state().name().toLowerCase(Locale.ROOT));
    facts.put("reason", addon.reason());
    return facts;
  }

  void loadPreferences() {
    replace(Store.PREFERENCES, files.load());
  }

  private Place addonsPlace() {
    return new Place.Sequence(
        addons.size(), index -> placeOf(addons.get(index)), id -> placeOf(addon(id)));
  }

  private Place placeOf(AddonInfo addon) {
    var members = new LinkedHashMap<String, Supplier<Place>>();
    describe(addon).forEach((name, fact) -> members.put(name, () -> new Place.Constant(fact)));
    members.put(
        "preferences",
        () -> preferences(addon.id()).map(Place::of).orElseGet(() -> savedPreferences(addon.id())));
    return new Place.Struct(members, Set.of());
  }

  /** With no declaration to check a new value against, saved ones can only be read. */
  private Place.Struct savedPreferences(String addon) {
    Node saved = store.get(Store.PREFERENCES.member(addon));
    var members = new LinkedHashMap<String, Supplier<Place>>();
    saved
        .keys()
        .forEach(
            key ->
                members.put(
                    key, () -> new Place.Constant(PlainValues.of(requireNonNull(saved.get(key))))));
    return new Place.Struct(members, Set.of());
  }
}
