package mortise.wm.registry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import mortise.api.property.PropertyGroup;
import mortise.base.Messages;
import mortise.data.Schema;
import mortise.wm.screen.Pane;

/** The contributions that are live at one moment, sorted and keyed. */
final class Index {
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9_]++(?:[.-][A-Za-z0-9_]++)*+");
  private static final Pattern GROUP_ID = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");

  // Nothing here depends on when a bundle started, so entries keep their places.
  private static final Comparator<Contribution<?>> ORDER =
      Comparator.<Contribution<?>>comparingInt(Contribution::order)
          .thenComparing(item -> !item.owner().builtIn())
          .thenComparing(item -> item.owner().id())
          .thenComparing(Contribution::name);

  private final Map<Role<?>, List<Contribution<?>>> byRole = new HashMap<>();
  private final Map<Role<?>, Map<String, Contribution<?>>> byKey = new HashMap<>();
  private final Map<Contribution<?>, String> refused = new LinkedHashMap<>();
  private final Map<String, Map<String, Supplier<Schema>>> groups = new HashMap<>();

  /** Indexes contributions. Of two that claim one id, the one given first has it. */
  Index(List<Contribution<?>> contributions) {
    for (Contribution<?> contribution : contributions) {
      flawOf(contribution)
          .or(() -> claim(contribution))
          .ifPresentOrElse(
              reason -> refused.put(contribution, reason),
              () ->
                  byRole
                      .computeIfAbsent(contribution.role(), role -> new ArrayList<>())
                      .add(contribution));
    }
    byRole.values().forEach(list -> list.sort(ORDER));
  }

  /** The contributions that were left out, each with the reason. */
  Map<Contribution<?>, String> refused() {
    return refused;
  }

  @SuppressWarnings("unchecked")
  <T> List<Contribution<T>> all(Role<T> role) {
    return (List<Contribution<T>>) (List<?>) byRole.getOrDefault(role, List.of());
  }

  @SuppressWarnings("unchecked")
  <T> Optional<Contribution<T>> find(Role<T> role, String key) {
    return Optional.ofNullable((Contribution<T>) byKey.getOrDefault(role, Map.of()).get(key));
  }

  private Optional<String> claim(Contribution<?> contribution) {
    Role<?> role = contribution.role();
    String key = keyOf(contribution);
    if (key.isEmpty()) {
      return Optional.empty();
    }
    // Draw functions and ui.dump name their target by id alone.
    List<Role<?>> rivals =
        role.equals(Role.PANEL) || role.equals(Role.MENU)
            ? List.of(Role.PANEL, Role.MENU)
            : List.of(role);
    for (Role<?> rival : rivals) {
      Optional<? extends Contribution<?>> holder = find(rival, key);
      if (holder.isPresent()) {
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
    byKey.computeIfAbsent(role, unused -> new HashMap<>()).put(key, contribution);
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

  private static Optional<String> flawOf(Contribution<?> contribution) {
    Role<?> role = contribution.role();
    if (role.annotation == null) {
      return Optional.empty();
    }
    String it = "the " + role.noun + " " + contribution.name();
    if (role.equals(Role.DRAW_FUNCTION)) {
      return unless(
          !contribution.texts("append").isEmpty() || !contribution.texts("prepend").isEmpty(),
          it + " needs @Append or @Prepend");
    }
    if (role.equals(Role.HANDLER)) {
      return unless(
          !contribution.texts("on").isEmpty() || !contribution.texts("paths").isEmpty(),
          it + " needs @On with an occasion or a path");
    }
    if (contribution.id().isEmpty()) {
      return Optional.of(it + " needs @" + role.annotation.getSimpleName() + " with an id");
    }
    if (role.equals(Role.GROUP)) {
      return unless(
          GROUP_ID.matcher(contribution.id()).matches(),
          it + " needs an id of letters, digits and underscores");
    }
    return unless(
            ID.matcher(contribution.id()).matches(),
            it + " needs an id of letters, digits, underscores and dots")
        .or(
            () ->
                unless(
                    !role.equals(Role.PANEL) || Pane.REGIONS.contains(contribution.text("region")),
                    it + " needs the region \"main\", \"toolbar\" or \"sidebar\""));
  }

  private static Optional<String> unless(boolean sound, String flaw) {
    return sound ? Optional.empty() : Optional.of(flaw);
  }

  /** The groups on an owner, by id. They are kept, since every reference that is read asks. */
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
