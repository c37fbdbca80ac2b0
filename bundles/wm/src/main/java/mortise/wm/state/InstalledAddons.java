package mortise.wm.state;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import mortise.api.addon.AddonInfo;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.data.property.PathTarget;
import mortise.data.property.TypedStore;
import mortise.data.tree.PlainValues;
import mortise.data.tree.Store;
import mortise.wm.registry.Owner;

/** The installed add-ons, as the life cycle last reported them. */
public final class InstalledAddons {
  private final TypedStore typedStore;
  private final List<Runnable> listeners = new ArrayList<>();
  private volatile List<AddonInfo> addons = List.of();

  public InstalledAddons(TypedStore typedStore) {
    this.typedStore = typedStore;
  }

  /** Returns the exception for an id that belongs to no installed add-on. */
  public static MortiseException noSuchAddon(String id, Collection<String> installed) {
    return new MortiseException(
        "There is no add-on "
            + Messages.quote(id)
            + "."
            + (installed.isEmpty() ? " None is installed." : Messages.suggest(id, installed)));
  }

  /** Returns the facts that commands print about an add-on, without its preferences. */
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

  /** Any thread may ask. */
  public List<AddonInfo> all() {
    return addons;
  }

  /** Takes the new list once the life cycle has finished a request, and tells the listeners. */
  public void replace(List<AddonInfo> installed) {
    addons = List.copyOf(installed);
    listeners.forEach(Runnable::run);
  }

  /** Adds a listener that runs after each {@link #replace}. */
  public void onChange(Runnable listener) {
    listeners.add(listener);
  }

  /** What the path {@code addons} leads to. */
  public PathTarget place() {
    return new PathTarget.Sequence(
        addons.size(),
        index -> placeOf(addons.get(index)),
        id -> id.equals(Owner.APPLICATION) ? placeOf(id, Map.of()) : placeOf(require(id)),
        "");
  }

  private AddonInfo require(String id) {
    return addons.stream()
        .filter(addon -> addon.id().equals(id))
        .findFirst()
        .orElseThrow(() -> noSuchAddon(id, addons.stream().map(AddonInfo::id).toList()));
  }

  private PathTarget placeOf(AddonInfo addon) {
    Map<String, Object> facts = describe(addon);
    facts.put("location", addon.location());
    facts.put("documentation", addon.documentation());
    facts.put("issues", addon.issues());
    facts.put("warning", addon.warning());
    return placeOf(addon.id(), facts);
  }

  private PathTarget placeOf(String id, Map<String, Object> facts) {
    var members = new LinkedHashMap<String, Supplier<PathTarget>>();
    facts.forEach((name, fact) -> members.put(name, () -> new PathTarget.Constant(fact)));
    // While the add-on is not running there is no schema to check new values against, so its saved
    // preferences are read-only.
    members.put(
        "preferences",
        () ->
            typedStore
                .preferences(id)
                .map(PathTarget::of)
                .orElseGet(
                    () ->
                        PathTarget.of(
                            PlainValues.of(typedStore.store().get(Store.PREFERENCES.member(id))))));
    return new PathTarget.Struct(members, Set.of());
  }
}
