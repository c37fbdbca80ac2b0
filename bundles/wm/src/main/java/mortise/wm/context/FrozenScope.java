package mortise.wm.context;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import mortise.api.addon.AddonPreferences;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.property.PropertyGroup;
import mortise.data.property.Schema;
import mortise.data.property.SchemaOwner;
import mortise.data.property.SchemaProvider;
import mortise.data.property.TypedStore;
import mortise.wm.model.Overrides;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Owner;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;

/**
 * The data and its declarations at one moment. The registry belongs to the main loop, so all is
 * asked of it at once.
 */
final class FrozenScope implements SchemaProvider {
  private final HostContextFactory parts;
  private final Map<String, Map<String, Supplier<Schema>>> groups = new HashMap<>();
  private final Map<String, Schema> preferences = new HashMap<>();
  private final TypedStore tree;
  private final Overrides overrides;

  FrozenScope(HostContextFactory parts, Overrides live) {
    this.parts = parts;
    Registry registry = parts.registry();
    for (Contribution<PropertyGroup> group : registry.all(Role.GROUP)) {
      schemaOf(registry, group)
          .ifPresent(
              schema ->
                  groups
                      .computeIfAbsent(group.text("owner"), owner -> new LinkedHashMap<>())
                      .put(group.id(), () -> schema));
    }
    for (Contribution<AddonPreferences> settings : registry.all(Role.PREFERENCES)) {
      schemaOf(registry, settings)
          .ifPresent(schema -> preferences.put(settings.owner().id(), schema));
    }
    this.tree = new TypedStore(parts.store().frozen(), this);
    this.overrides = live.in(tree);
  }

  @Override
  public Map<String, Supplier<Schema>> groupsOn(String owner) {
    return groups.getOrDefault(owner, Map.of());
  }

  @Override
  public Optional<Schema> preferencesOf(String addon) {
    return Optional.ofNullable(preferences.get(addon));
  }

  @Override
  public Context contextFor(SchemaOwner author) {
    return contextOf(((Contribution<?>) author).owner());
  }

  Context contextOf(Owner owner) {
    return new HostContext(parts, owner, overrides, tree);
  }

  /** One add-on's broken group must not keep another's job from starting. */
  private static Optional<Schema> schemaOf(Registry registry, Contribution<?> contribution) {
    try {
      return Optional.of(registry.schemaOf(contribution));
    } catch (MortiseException fault) {
      registry.reportOnce(contribution, fault);
      return Optional.empty();
    }
  }
}
