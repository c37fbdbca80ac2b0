package mortise.wm.state;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import mortise.api.context.Context;
import mortise.data.property.Schema;
import mortise.data.property.SchemaOwner;
import mortise.data.property.SchemaProvider;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;

/** Gives the store the schemas of the contributions that are live now. */
public record LiveScope(Registry registry, Contexts contexts) implements SchemaProvider {
  @Override
  public Map<String, Supplier<Schema>> groupsOn(String owner) {
    return registry.groupsOn(owner);
  }

  @Override
  public Optional<Schema> preferencesOf(String addon) {
    return registry.find(Role.PREFERENCES, addon).map(registry::schemaOf);
  }

  @Override
  public Context contextFor(SchemaOwner author) {
    return contexts.of((Contribution<?>) author);
  }
}
