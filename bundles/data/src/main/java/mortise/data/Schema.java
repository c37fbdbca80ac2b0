package mortise.data;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mortise.api.context.MortiseException;
import mortise.api.property.Property;
import mortise.base.Messages;

/** The properties that a group declares. */
public final class Schema {
  public static final Schema EMPTY = of(List.of());

  private final Map<String, Property<?>> properties = new LinkedHashMap<>();
  private final Map<String, Schema> itemSchemas = new HashMap<>();

  private Schema() {}

  public static Schema of(List<Property<?>> declared) {
    var schema = new Schema();
    for (Property<?> property : declared) {
      if (schema.properties.put(property.name(), property) != null) {
        throw new MortiseException(
            "The property " + Messages.quote(property) + " is declared twice.");
      }
      if (property.kind() == Property.Kind.COLLECTION) {
        schema.itemSchemas.put(property.name(), of(property.itemProperties()));
      }
    }
    return schema;
  }

  /** The properties by name, in the order declared. */
  public Map<String, Property<?>> properties() {
    return Collections.unmodifiableMap(properties);
  }

  Schema itemsOf(Property<?> collection) {
    return requireNonNull(itemSchemas.get(collection.name()));
  }
}
