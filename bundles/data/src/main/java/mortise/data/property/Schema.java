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
  private final Map<String, Property<?>> readOnlyProperties =
      Collections.unmodifiableMap(properties);
  private final Map<String, Schema> inner = new HashMap<>();
  private final SchemaOwner owner;
  private final Optional<Migration> migration;
  private final boolean acceptsAnyProperty;

  private Schema(
      List<Property<?>> declared,
      SchemaOwner owner,
      Optional<Migration> migration,
      boolean acceptsAnyProperty) {
    this.owner = owner;
    this.migration = migration;
    this.acceptsAnyProperty = acceptsAnyProperty;
    for (Property<?> property : declared) {
      if (properties.put(property.name(), property) != null) {
        throw new MortiseException(
            "The property " + Messages.quote(property) + " is declared twice.");
      }
      if (isStructure(property)) {
        inner.put(property.name(), of(property.members(), owner));
      }
    }
  }

  public static Schema of(List<Property<?>> declared, SchemaOwner owner) {
    return new Schema(declared, owner, Optional.empty(), false);
  }

  /** The schema of a group whose stored data may be of another version. */
  public static Schema of(
      List<Property<?>> declared,
      SchemaOwner owner,
      int version,
      BiConsumer<Integer, Values> migrate) {
    return new Schema(
        declared, owner, Optional.of(new Migration(Math.max(1, version), migrate)), false);
  }

  /** Whether a property holds other properties. */
  public static boolean isStructure(Property<?> property) {
    return property.kind() == PropertyInfo.Kind.GROUP
        || property.kind() == PropertyInfo.Kind.COLLECTION;
  }

  /** Whether a property, or any property nested in it, passes a test. */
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
    return readOnlyProperties;
  }

  /**
   * Returns the warning about data of a version that is newer than this schema's; empty for any
   * other.
   */
  public Optional<String> warningOfNewer(int stored) {
    return migration
        .filter(known -> stored > known.version())
        .map(
            known ->
                "The data of "
                    + owner.describeGroup()
                    + " has version "
                    + stored
                    + ", and the installed add-on knows only version "
                    + known.version()
                    + ". The data is kept as it is, but reads as its defaults until you update the add-on.");
  }

  public SchemaOwner owner() {
    return owner;
  }

  Optional<Migration> migration() {
    return migration;
  }

  /**
   * Returns a copy that treats every property as declared, so that a migration can read the
   * properties of older versions.
   */
  Schema forMigration() {
    return new Schema(List.copyOf(properties.values()), owner, Optional.empty(), true);
  }

  /** Returns the declared property with the handle's name and kind, or null if there is none. */
  @Nullable Property<?> declared(Property<?> handle) {
    Property<?> declared = acceptsAnyProperty ? handle : properties.get(handle.name());
    return declared != null && declared.kind() == handle.kind() ? declared : null;
  }

  /** The schema of a nested group, or of a collection's items. */
  Schema inside(Property<?> structure) {
    return acceptsAnyProperty
        ? new Schema(structure.members(), owner, Optional.empty(), true)
        : requireNonNull(inner.get(structure.name()));
  }
}
