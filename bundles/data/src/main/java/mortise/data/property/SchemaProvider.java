package mortise.data.property;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import mortise.api.context.Context;

/**
 * Supplies the schemas that the running add-ons declare, and the context for their properties'
 * callbacks.
 */
public interface SchemaProvider {
  /**
   * Returns the schemas of the groups attached to an owner type, by group id. Calling a supplier
   * loads that group's class.
   */
  Map<String, Supplier<Schema>> groupsOn(String owner);

  /** Returns the schema of an add-on's preferences, if it declares any. */
  Optional<Schema> preferencesOf(String addon);

  Context contextFor(SchemaOwner owner);
}
