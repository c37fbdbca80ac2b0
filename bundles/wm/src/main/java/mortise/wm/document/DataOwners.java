package mortise.wm.document;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import mortise.api.addon.AddonInfo;
import mortise.api.addon.AddonState;
import mortise.api.context.MortiseException;
import mortise.api.property.GroupType;
import mortise.api.property.PropertyGroup;
import mortise.data.document.DataOwner;
import mortise.data.document.DocumentContents;
import mortise.data.tree.Location;
import mortise.wm.loop.Reports;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Owner;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import mortise.wm.state.InstalledAddons;

/**
 * Tracks which add-ons may have data in the open document: the add-ons that its file names, and
 * those that have run since it was opened.
 */
public final class DataOwners {
  private final Reports reports;
  private final Registry registry;
  private final InstalledAddons addons;
  private final Map<String, DataOwner> known = new TreeMap<>();

  /**
   * The result of {@link #all}, which every change of the document needs, and the registry's
   * generation then.
   */
  private List<DataOwner> cached = List.of();

  private long cachedGeneration = -1;

  /** The add-ons that the document's file names, and that have not run since it was opened. */
  private final List<DataOwner> missing = new ArrayList<>();

  public DataOwners(Reports reports, Registry registry, InstalledAddons addons) {
    this.reports = reports;
    this.registry = registry;
    this.addons = addons;
  }

  /** Starts again with the add-ons that a file names, and warns about any that are not running. */
  void reset(List<DataOwner> named) {
    known.clear();
    cachedGeneration = -1;
    named.forEach(owner -> known.put(owner.id(), owner));
    missing.clear();
    all().stream()
        .filter(owner -> named.stream().anyMatch(other -> other.id().equals(owner.id())))
        .forEach(missing::add);
    String absent =
        missing().stream()
            .map(
                owner ->
                    (owner.name() + " " + owner.version()).strip()
                        + " ("
                        + owner.id()
                        + ") "
                        + stateOf(owner).map(DataOwners::describe).orElse("is not installed"))
            .collect(joining("; "));
    if (!absent.isEmpty()) {
      reports.warn(
          "The document has data of add-ons that do not run, and keeps it: " + absent + ".");
    }
  }

  /** The add-ons whose data the document had when it was opened, and that have not run since. */
  public List<DataOwner> missing() {
    missing.removeIf(owner -> stateOf(owner).filter(AddonState.ENABLED::equals).isPresent());
    return List.copyOf(missing);
  }

  /**
   * Notes which data belongs to the running add-ons. Call this before an add-on stops, because its
   * groups are unknown afterwards.
   */
  public void remember() {
    var unused = all();
  }

  /** Notes the groups of the running add-ons, and returns all known add-ons that have groups. */
  List<DataOwner> all() {
    if (cachedGeneration == registry.generation()) {
      return cached;
    }
    cachedGeneration = registry.generation();
    for (Contribution<PropertyGroup> group : registry.all(Role.GROUP)) {
      if (!group.owner().builtIn()) {
        addGroup(group.owner(), groupKeyOf(group));
      }
    }
    cached = known.values().stream().filter(owner -> !owner.groups().isEmpty()).toList();
    return cached;
  }

  /** Warns of each running add-on that is older than its data in a document. */
  void warnOfNewerData(DocumentContents contents) {
    var versions = new HashMap<String, Integer>();
    contents.forEachGroup(
        (key, group) -> versions.merge(key, Location.Versioned.of(group), Math::max));
    versions.values().removeIf(version -> version <= 1);
    for (Contribution<PropertyGroup> group :
        versions.isEmpty() ? List.<Contribution<PropertyGroup>>of() : registry.all(Role.GROUP)) {
      int stored = versions.getOrDefault(groupKeyOf(group), 1);
      try {
        if (stored > 1) {
          registry.schemaOf(group).warningOfNewer(stored).ifPresent(reports::warn);
        }
      } catch (MortiseException fault) {
        registry.reportOnce(group, fault);
      }
    }
  }

  private void addGroup(Owner owner, String groupKey) {
    DataOwner before = known.get(owner.id());
    var groups = new HashSet<>(before == null ? Set.of() : before.groups());
    if (groups.add(groupKey)) {
      // A group belongs to the add-on that declared it most recently.
      known.replaceAll((id, other) -> other.withGroupsMatching(group -> !group.equals(groupKey)));
    }
    known.put(owner.id(), new DataOwner(owner.id(), owner.name(), owner.version(), groups));
  }

  /** Returns a group's key in the form that {@link DataOwner#groups} uses. */
  private String groupKeyOf(Contribution<PropertyGroup> group) {
    String owner = group.text("owner");
    boolean isGroup =
        owner.contains(".")
            || List.of(GroupType.DOCUMENT, GroupType.PREFERENCES, GroupType.WINDOW_MANAGER)
                .contains(owner)
            || registry.find(Role.GROUP, GroupType.DOCUMENT + "." + owner).isPresent();
    return (isGroup ? owner.substring(owner.lastIndexOf('.') + 1) : DataOwner.ITEM)
        + "."
        + group.id();
  }

  private Optional<AddonState> stateOf(DataOwner owner) {
    return addons.all().stream()
        .filter(addon -> addon.id().equals(owner.id()))
        .map(AddonInfo::state)
        .findFirst();
  }

  private static String describe(AddonState state) {
    return state == AddonState.FAILED
        ? "has failed"
        : "is " + state.name().toLowerCase(Locale.ROOT);
  }
}
