package mortise.wm.registry;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import mortise.api.property.PropertyGroup;
import mortise.base.Messages;
import mortise.data.property.Schema;
import mortise.wm.model.AreaState;

/**
 * The live contributions, sorted and indexed by id. Adding or removing an add-on takes time only
 * for that add-on's own contributions.
 */
final class ContributionIndex {
  // The order of add-ons does not depend on when they started, so a reload moves no entry.
  private static final Comparator<Contribution<?>> ORDER =
      Comparator.<Contribution<?>>comparingInt(Contribution::order)
          .thenComparing(item -> !item.owner().builtIn())
          .thenComparing(item -> item.owner().id())
          .thenComparing(Contribution::name)
          .thenComparingLong(Contribution::serial);

  private final Map<Role<?>, Set<Contribution<?>>> byRole = new HashMap<>();
  private final Map<Role<?>, List<Contribution<?>>> sorted = new HashMap<>();
  private final Map<Role<?>, Map<String, Contribution<?>>> byKey = new HashMap<>();

  /** For the name of a service property, the contributions that have each of its values. */
  private final Map<String, Map<String, List<Contribution<?>>>> byElement = new HashMap<>();

  private final Map<Contribution<?>, String> refused = new LinkedHashMap<>();
  private final Map<String, Map<String, Supplier<Schema>>> groups = new HashMap<>();

  /** Adds contributions. If two claim the same id, the first gets it and the second is refused. */
  void add(List<Contribution<?>> contributions) {
    for (Contribution<?> contribution : contributions) {
      Optional<String> reason = reasonToRefuse(contribution);
      if (reason.isPresent()) {
        refused.put(contribution, reason.get());
        continue;
      }
      Role<?> role = contribution.role();
      byRole.computeIfAbsent(role, first -> new HashSet<>()).add(contribution);
      String key = keyOf(contribution);
      if (!key.isEmpty()) {
        byKey.computeIfAbsent(role, first -> new HashMap<>()).put(key, contribution);
      }
      sorted.remove(role);
    }
    groups.clear();
    byElement.clear();
  }

  /** Removes contributions. Any that were refused because of a clash with them stay refused. */
  void remove(List<Contribution<?>> contributions) {
    for (Contribution<?> contribution : contributions) {
      Role<?> role = contribution.role();
      if (byRole.containsKey(role)
          && byRole.get(role).remove(contribution)
          && byKey.containsKey(role)) {
        byKey.get(role).remove(keyOf(contribution), contribution);
      }
      sorted.remove(role);
    }
    groups.clear();
    byElement.clear();
  }

  private Optional<String> reasonToRefuse(Contribution<?> contribution) {
    Optional<String> error = metadataErrorOf(contribution);
    return error.isPresent() ? error : clashOf(contribution, Set.of());
  }

  /** The contributions that were left out, each with the reason. */
  Map<Contribution<?>, String> refused() {
    return refused;
  }

  @SuppressWarnings("unchecked")
  <T> List<Contribution<T>> all(Role<T> role) {
    List<Contribution<?>> all = sorted.get(role);
    if (all == null) {
      var ordered = new ArrayList<>(byRole.getOrDefault(role, Set.of()));
      ordered.sort(ORDER);
      all = Collections.unmodifiableList(ordered);
      sorted.put(role, all);
    }
    return (List<Contribution<T>>) (List<?>) all;
  }

  /** The contributions in a role whose annotation has a value, alone or in an array, in order. */
  @SuppressWarnings("unchecked")
  <T> List<Contribution<T>> having(Role<T> role, String element, String value) {
    Map<String, List<Contribution<?>>> byValue =
        byElement.computeIfAbsent(role.key(element), first -> groupBy(role, element));
    return (List<Contribution<T>>)
        (List<?>) Collections.unmodifiableList(byValue.getOrDefault(value, List.of()));
  }

  private Map<String, List<Contribution<?>>> groupBy(Role<?> role, String element) {
    var byValue = new HashMap<String, List<Contribution<?>>>();
    for (Contribution<?> contribution : all(role)) {
      for (String value : new HashSet<>(contribution.texts(element))) {
        byValue.computeIfAbsent(value, first -> new ArrayList<>()).add(contribution);
      }
    }
    return byValue;
  }

  @SuppressWarnings("unchecked")
  <T> Optional<Contribution<T>> find(Role<T> role, String key) {
    return Optional.ofNullable((Contribution<T>) byKey.getOrDefault(role, Map.of()).get(key));
  }

  /**
   * Describes the clash of a contribution's id with one in this index, if there is one.
   *
   * @param leaving the ids of add-ons that are about to be replaced, whose contributions cause no
   *     clash
   */
  Optional<String> clashOf(Contribution<?> contribution, Set<String> leaving) {
    Role<?> role = contribution.role();
    String key = keyOf(contribution);
    if (key.isEmpty()) {
      return Optional.empty();
    }
    // Panels and menus share one set of ids, because draw functions and ui.dump name a target by id
    // alone.
    List<Role<?>> rolesSharingIds =
        role.equals(Role.PANEL) || role.equals(Role.MENU)
            ? List.of(Role.PANEL, Role.MENU)
            : List.of(role);
    for (Role<?> other : rolesSharingIds) {
      Optional<? extends Contribution<?>> holder = find(other, key);
      if (holder.isPresent() && !leaving.contains(holder.get().owner().id())) {
        return Optional.of(
            role.equals(Role.PREFERENCES)
                ? "it has two AddonPreferences, "
                    + holder.get().name()
                    + " and "
                    + contribution.name()
                : "the "
                    + role.noun
                    + " id "
                    + Messages.quote(key)
                    + " of "
                    + contribution.owner()
                    + " is taken by "
                    + holder.get().owner());
      }
    }
    return Optional.empty();
  }

  private static String keyOf(Contribution<?> contribution) {
    if (contribution.role().equals(Role.PREFERENCES)) {
      return contribution.owner().id();
    }
    return contribution.role().equals(Role.GROUP)
        ? contribution.text("owner") + "." + contribution.id()
        : contribution.id();
  }

  private static Optional<String> metadataErrorOf(Contribution<?> contribution) {
    String missing = contribution.role().annotation == null ? "" : missingMetadataOf(contribution);
    return missing.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the " + contribution.role().noun + " " + contribution.name() + " needs " + missing);
  }

  private static String missingMetadataOf(Contribution<?> contribution) {
    Role<?> role = contribution.role();
    if (role.equals(Role.DRAW_FUNCTION)) {
      return unless(!contribution.targets().isEmpty(), "@Append or @Prepend");
    }
    if (role.equals(Role.HANDLER)) {
      return unless(
          !contribution.texts("on").isEmpty() || !contribution.texts("paths").isEmpty(),
          "@On with an occasion or a path");
    }
    String id = contribution.id();
    if (id.isEmpty()) {
      return "@" + requireNonNull(role.annotation).getSimpleName() + " with an id";
    }
    if (role.equals(Role.GROUP)) {
      return unless(
          isId(id, "") && !Character.isDigit(id.charAt(0)),
          "an id of letters, digits and underscores");
    }
    if (!isId(id, ".-")) {
      return "an id of letters, digits, underscores and dots";
    }
    return unless(
        !role.equals(Role.PANEL)
            || AreaState.REGIONS.contains(contribution.text("region"))
            || contribution.text("region").equals(AreaState.FOOTER),
        "the region \"main\", \"toolbar\" or \"sidebar\"");
  }

  /**
   * Whether the id consists of ASCII words joined by single separators. A regular expression would
   * be slow for the thousands of ids that a start checks.
   */
  private static boolean isId(String id, String separators) {
    boolean inWord = false;
    for (int at = 0; at < id.length(); at++) {
      char c = id.charAt(at);
      boolean letter = c == '_' || (c < 128 && Character.isLetterOrDigit(c));
      if (!letter && !(inWord && separators.indexOf(c) >= 0)) {
        return false;
      }
      inWord = letter;
    }
    return inWord;
  }

  private static String unless(boolean valid, String missing) {
    return valid ? "" : missing;
  }

  /**
   * Returns the property groups that are attached to an owner, by id. The result is cached, because
   * every read of a reference asks for it.
   */
  Map<String, Supplier<Schema>> groupsOn(String owner, Function<Contribution<?>, Schema> schemaOf) {
    return groups.computeIfAbsent(
        owner,
        first -> {
          var found = new LinkedHashMap<String, Supplier<Schema>>();
          for (Contribution<PropertyGroup> group : all(Role.GROUP)) {
            if (group.text("owner").equals(owner)) {
              found.put(group.id(), () -> schemaOf.apply(group));
            }
          }
          return Collections.unmodifiableMap(found);
        });
  }
}
