package mortise.wm.state;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import mortise.api.context.Context;
import mortise.data.Author;
import mortise.data.Schema;
import mortise.data.Scope;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;

/** Gives the store the schemas of the contributions that are live now. */
public record LiveScope(Registry registry, Contexts contexts) implements Scope {
  @Override
  public Map<String, Supplier<Schema>> groupsOn(String owner) {
    return registry.groupsOn(owner);
  }

  @Override
  public Optional<Schema> preferencesOf(String addon) {
    return registry.find(Role.PREFERENCES, addon).map(registry::schemaOf);
  }

  @Override
  public Context contextFor(Author author) {
    return contexts.of((Contribution<?>) author);
  }
}
