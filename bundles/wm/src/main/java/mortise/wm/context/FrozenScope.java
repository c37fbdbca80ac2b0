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
 * A snapshot of the data and its schemas, for a job. Only the main loop may use the registry, so
 * all schemas are read when the snapshot is made.
 */
final class FrozenScope implements SchemaProvider {
  private final HostContextFactory parts;
  private final Map<String, Map<String, Supplier<Schema>>> groups = new HashMap<>();
  private final Map<String, Schema> preferences = new HashMap<>();
  private final TypedStore typedStore;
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
    this.typedStore = new TypedStore(parts.store().frozen(), this);
    this.overrides = live.in(typedStore);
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
    return new HostContext(parts, owner, overrides, typedStore);
  }

  /**
   * Returns a schema, or reports its fault. One add-on's broken group must not keep another
   * add-on's job from starting.
   */
  private static Optional<Schema> schemaOf(Registry registry, Contribution<?> contribution) {
    try {
      return Optional.of(registry.schemaOf(contribution));
    } catch (MortiseException fault) {
      registry.reportOnce(contribution, fault);
      return Optional.empty();
    }
  }
}
