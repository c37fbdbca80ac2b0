package mortise.data.property;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import mortise.api.context.Context;

/** What the running add-ons declare, and the context that their properties' callbacks get. */
public interface SchemaProvider {
  /**
   * The groups that are attached to an owner, by id. Asking for a schema loads the group's class.
   */
  Map<String, Supplier<Schema>> groupsOn(String owner);

  /** The settings that an add-on declares. */
  Optional<Schema> preferencesOf(String addon);

  Context contextFor(SchemaOwner author);
}
