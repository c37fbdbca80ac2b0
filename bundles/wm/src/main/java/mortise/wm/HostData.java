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
import java.util.TreeMap;
import java.util.function.Supplier;
import mortise.api.addon.AddonInfo;
import mortise.api.context.Context;
import mortise.api.context.ContextMember;
import mortise.api.context.MortiseException;
import mortise.api.property.Property;
import mortise.base.Messages;
import mortise.data.Author;
import mortise.data.Node;
import mortise.data.PlainValues;
import mortise.data.Schema;
import mortise.data.Scope;
import mortise.data.Store;
import mortise.data.Tree;
import mortise.data.file.PreferenceFiles;
import mortise.data.file.PresetFiles;
import mortise.data.path.PathWalk;
import mortise.data.path.Place;
import mortise.wm.call.Adjustment;
import mortise.wm.call.OpenDialog;
import mortise.wm.keymap.ShortcutArguments;
import mortise.wm.layout.Hiding;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Owner;
import mortise.wm.registry.Role;

/** Everything that paths and contexts can reach: the document, preferences and interface state. */
public final class HostData {
  private static final String KEYMAP = "mortise.keymap";
  private static final String SHELF = "mortise.shelf";

  /** The ids under which the host keeps or exports something as it does an add-on's preferences. */
  public static final Set<String> RESERVED = Set.of(KEYMAP, SHELF, Hiding.ID, Owner.APPLICATION);

  private final WindowManager host;
  private final Store store;
  private final Tree tree;
  private final PreferenceFiles files;
  private final PresetFiles presets;
  private List<AddonInfo> addons = List.of();

  HostData(WindowManager host, Store store, Path profile, Reports reports) {
    this.host = host;
    this.store = store;
    this.tree = new Tree(store, new LiveScope(host));
    this.files = new PreferenceFiles(profile, reports::warn);
    this.presets = new PresetFiles(profile, reports::warn);
  }

  public Store store() {
    return store;
  }

  public Tree tree() {
    return tree;
  }

  public PresetFiles presets() {
    return presets;
  }

  public List<AddonInfo> addons() {
    return addons;
  }

  /** The error for an id that is none of the installed ones. */
  public static MortiseException noSuchAddon(String id, Collection<String> installed) {
    return new MortiseException(
        "There is no add-on "
            + Messages.quote(id)
            + "."
            + (installed.isEmpty() ? " None is installed." : Messages.suggest(id, installed)));
  }

  /** One of the {@link HostSettings}. */
  public <T> T setting(Property<T> property) {
    return tree.preferences(Tree.HOST)
        .map(settings -> settings.get(property))
        .orElse(property.defaultValue());
  }

  /** Saves the preferences that changed since a snapshot. */
  public void savePreferences(Node before) {
    Node old = requireNonNull(Store.PREFERENCES.in(before));
    Node now = store.get(Store.PREFERENCES);
    if (!old.equals(now)) {
      files.save(old, now);
    }
  }

  /**
   * All preferences as the profile has them now, as maps by id. The keymap edits and the shelf are
   * among them.
   */
  public Object exportPreferences() {
    var all = new TreeMap<String, Object>();
    ((Map<?, ?>) PlainValues.of(files.load()))
        .forEach((id, values) -> all.put(id.toString(), values));
    all.put(KEYMAP, host.keymaps().file().export());
    all.put(SHELF, host.shelf().file().export());
    return all;
  }

  /**
   * Sets and saves preferences that are given as maps by id. Those of other ids stay as they are.
   */
  public void importPreferences(Map<?, ?> plain) {
    if (plain.get(KEYMAP) instanceof Map<?, ?> edits) {
      host.keymaps().add(host.keymaps().file().parse(edits));
    }
    if (plain.get(SHELF) instanceof Map<?, ?> buttons) {
      host.shelf().merge(host.shelf().file().parse(buttons));
    }
    Node given = PlainValues.toNode(plain).without(KEYMAP).without(SHELF);
    files.save(files.load(), given);
    loadPreferences();
    host.changed();
  }

  public void purgePreferences(String addon) {
    files.delete(addon);
    store.replace(Store.PREFERENCES, store.get(Store.PREFERENCES).without(addon));
  }

  /** Follows a path, which may start with a member of the context. */
  public Place resolve(Context context, String path) {
    return PathWalk.resolve(root(context), path);
  }

  /** What paths start with. */
  public Place.Struct root(Context context) {
    Place.Struct stored = tree.root();
    var members = new LinkedHashMap<>(stored.members());
    members.put(
        "addons",
        () ->
            new Place.Sequence(
                addons.size(), index -> placeOf(addons.get(index)), id -> placeOf(addon(id)), ""));
    members.put("document", () -> Place.of(host.documents().facts()));
    members.put("presets", this::presetsPlace);
    members.put("screen", () -> Place.of(ScreenFacts.of(host)));
    members.put("lists", host.drawing().lists()::place);
    members.put(ShortcutArguments.PATH, new ShortcutArguments(host)::place);
    members.put(Adjustment.PATH, host.lastOperation()::place);
    members.put(OpenDialog.PATH, () -> Place.of(host.modals().dialog().map(OpenDialog::values)));
    for (ContextMember<?> member : host.contexts().members()) {
      members.putIfAbsent(member.name(), () -> Place.of(context.get(member)));
    }
    return new Place.Struct(members, stored.kept());
  }

  /** What commands show of an add-on, apart from its preferences. */
  public static Map<String, Object> describe(AddonInfo addon) {
    var facts = new LinkedHashMap<String, Object>();
    facts.put("id", addon.id());
    facts.put("name", addon.name());
    facts.put("version", addon.version());
    facts.put("state", addon.state().name().toLowerCase(Locale.ROOT));
    facts.put("reason", addon.reason());
    if (addon.isLibrary()) {
      facts.put("library", true);
    }
    return facts;
  }

  void setAddons(List<AddonInfo> installed) {
    addons = List.copyOf(installed);
  }

  void loadPreferences() {
    store.replace(Store.PREFERENCES, files.load());
  }

  private AddonInfo addon(String id) {
    return addons.stream()
        .filter(addon -> addon.id().equals(id))
        .findFirst()
        .orElseThrow(() -> noSuchAddon(id, addons.stream().map(AddonInfo::id).toList()));
  }

  private Place presetsPlace() {
    List<String> groups = presets.groups();
    return new Place.Sequence(
        groups.size(),
        index -> Place.of(groups.get(index)),
        group -> Place.of(presets.read(group)),
        "");
  }

  private Place placeOf(AddonInfo addon) {
    var members = new LinkedHashMap<String, Supplier<Place>>();
    describe(addon).forEach((name, fact) -> members.put(name, () -> new Place.Constant(fact)));
    // With no declaration to check a new value against, saved ones can only be read.
    members.put(
        "preferences",
        () ->
            tree.preferences(addon.id())
                .map(Place::of)
                .orElseGet(
                    () ->
                        Place.of(PlainValues.of(store.get(Store.PREFERENCES.member(addon.id()))))));
    return new Place.Struct(members, Set.of());
  }

  private record LiveScope(WindowManager host) implements Scope {
    @Override
    public Map<String, Supplier<Schema>> groupsOn(String owner) {
      return host.registry().groupsOn(owner);
    }

    @Override
    public Optional<Schema> preferencesOf(String addon) {
      return host.registry().find(Role.PREFERENCES, addon).map(host.registry()::schemaOf);
    }

    @Override
    public Context contextFor(Author author) {
      return host.contexts().of((Contribution<?>) author);
    }
  }
}
