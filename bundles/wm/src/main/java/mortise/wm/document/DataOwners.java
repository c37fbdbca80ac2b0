package mortise.wm.document;

import static java.util.stream.Collectors.joining;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import mortise.api.addon.AddonInfo;
import mortise.api.addon.AddonState;
import mortise.api.property.GroupType;
import mortise.api.property.PropertyGroup;
import mortise.data.document.DataOwner;
import mortise.wm.loop.Reports;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Owner;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import mortise.wm.state.InstalledAddons;

/**
 * Which add-ons may have data in the open document: those that its file names, and those that have
 * run since.
 */
public final class DataOwners {
  private final Reports reports;
  private final Registry registry;
  private final InstalledAddons addons;
  private final Map<String, DataOwner> known = new TreeMap<>();

  public DataOwners(Reports reports, Registry registry, InstalledAddons addons) {
    this.reports = reports;
    this.registry = registry;
    this.addons = addons;
  }

  /** Starts over with those that a file names, and warns of any that do not run. */
  void begin(List<DataOwner> named) {
    known.clear();
    named.forEach(owner -> known.put(owner.id(), owner));
    String absent =
        all().stream()
            .filter(
                owner ->
                    stateOf(owner).filter(AddonState.ENABLED::equals).isEmpty()
                        && named.stream().anyMatch(other -> other.id().equals(owner.id())))
            .map(
                owner ->
                    (owner.name() + " " + owner.version()).strip()
                        + " ("
                        + owner.id()
                        + ") "
                        + stateOf(owner).map(DataOwners::phrase).orElse("is not installed"))
            .collect(joining("; "));
    if (!absent.isEmpty()) {
      reports.warn(
          "The document has data of add-ons that do not run, and keeps it: " + absent + ".");
    }
  }

  /**
   * Notes which data belongs to the running add-ons. Call it before one stops, since it cannot be
   * asked afterwards.
   */
  public void remember() {
    var unused = all();
  }

  /** Notes the groups of the running add-ons, and returns all that are known. */
  List<DataOwner> all() {
    for (Contribution<PropertyGroup> group : registry.all(Role.GROUP)) {
      if (!group.owner().builtIn()) {
        note(group.owner(), markOf(group));
      }
    }
    return known.values().stream().filter(owner -> !owner.groups().isEmpty()).toList();
  }

  private void note(Owner owner, String mark) {
    DataOwner before = known.get(owner.id());
    var groups = new HashSet<>(before == null ? Set.of() : before.groups());
    if (groups.add(mark)) {
      // An add-on that now declares a group has taken it over from any other.
      known.replaceAll((id, other) -> other.withGroupsMatching(group -> !group.equals(mark)));
    }
    known.put(owner.id(), new DataOwner(owner.id(), owner.name(), owner.version(), groups));
  }

  private String markOf(Contribution<PropertyGroup> group) {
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

  private static String phrase(AddonState state) {
    return state == AddonState.FAILED
        ? "has failed"
        : "is " + state.name().toLowerCase(Locale.ROOT);
  }
}
