package mortise.data.property;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import mortise.api.context.MortiseException;
import mortise.api.property.Property;
import mortise.api.property.PropertyInfo;
import mortise.api.property.Values;
import mortise.base.Messages;
import org.jspecify.annotations.Nullable;

/** The properties that a group declares. */
public final class Schema {
  static final Schema EMPTY =
      of(List.of(), thrown -> new MortiseException(thrown.toString(), thrown));

  private final Map<String, Property<?>> properties = new LinkedHashMap<>();
  private final Map<String, Property<?>> view = Collections.unmodifiableMap(properties);
  private final Map<String, Schema> inner = new HashMap<>();
  private final SchemaOwner author;
  private final Optional<Migration> migration;
  private final boolean open;

  private Schema(
      List<Property<?>> declared, SchemaOwner author, Optional<Migration> migration, boolean open) {
    this.author = author;
    this.migration = migration;
    this.open = open;
    for (Property<?> property : declared) {
      if (properties.put(property.name(), property) != null) {
        throw new MortiseException(
            "The property " + Messages.quote(property) + " is declared twice.");
      }
      if (isStructure(property)) {
        inner.put(property.name(), of(property.members(), author));
      }
    }
  }

  public static Schema of(List<Property<?>> declared, SchemaOwner author) {
    return new Schema(declared, author, Optional.empty(), false);
  }

  /** The schema of a group whose stored data may be of an older version. */
  public static Schema of(
      List<Property<?>> declared,
      SchemaOwner author,
      int version,
      BiConsumer<Integer, Values> migrate) {
    return new Schema(
        declared,
        author,
        version > 1 ? Optional.of(new Migration(version, migrate)) : Optional.empty(),
        false);
  }

  /** Whether a property holds other properties. */
  public static boolean isStructure(Property<?> property) {
    return property.kind() == PropertyInfo.Kind.GROUP
        || property.kind() == PropertyInfo.Kind.COLLECTION;
  }

  /** Whether a property, or any inside it, passes a test. */
  public static boolean holds(Property<?> property, Predicate<Property<?>> test) {
    for (Property<?> member : property.members()) {
      if (holds(member, test)) {
        return true;
      }
    }
    return test.test(property);
  }

  /** The properties by name, in the order declared. */
  public Map<String, Property<?>> properties() {
    return view;
  }

  SchemaOwner author() {
    return author;
  }

  Optional<Migration> migration() {
    return migration;
  }

  /** This schema for a migration, in which every handle counts as declared. */
  Schema opened() {
    return new Schema(List.copyOf(properties.values()), author, Optional.empty(), true);
  }

  /** The declaration that a handle stands for; null if there is none of its name and kind. */
  @Nullable Property<?> declared(Property<?> handle) {
    Property<?> declared = open ? handle : properties.get(handle.name());
    return declared != null && declared.kind() == handle.kind() ? declared : null;
  }

  /** The schema of a nested group, or of a collection's items. */
  Schema inside(Property<?> structure) {
    return open
        ? new Schema(structure.members(), author, Optional.empty(), true)
        : requireNonNull(inner.get(structure.name()));
  }
}
