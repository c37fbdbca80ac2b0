package mortise.data.property;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.api.property.Property;
import mortise.api.property.PropertyInfo;
import mortise.base.Messages;
import mortise.data.json.ValueText;
import mortise.data.tree.Node;

/** The rules of a group's ad-hoc values, whose kinds come from what is stored. */
final class CustomValues {
  /**
   * The name of the values in paths. A declared property or group of this name takes precedence.
   */
  static final String NAME = "custom";

  /** The key under which a group stores them, which no property can have. */
  static final String KEY = "$custom";

  private static final Pattern PROPERTY_NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");
  private static final Pattern NUMBER =
      Pattern.compile("-?(?:0|[1-9]\\d*)(\\.\\d+)?([eE][+-]?\\d+)?");
  private static final Set<PropertyInfo.Kind> REFUSED =
      EnumSet.of(
          PropertyInfo.Kind.GROUP,
          PropertyInfo.Kind.COLLECTION,
          PropertyInfo.Kind.REFERENCE,
          PropertyInfo.Kind.BYTES,
          PropertyInfo.Kind.FLAGS);

  private CustomValues() {}

  /** Declares each stored value. One that no property could hold is kept, and left out here. */
  static Schema schemaOf(Node stored) {
    return Schema.of(
        stored.keys().stream()
            .sorted()
            .flatMap(name -> declare(name, requireNonNull(stored.get(name))).stream())
            .toList(),
        Schema.EMPTY.owner());
  }

  /** Returns a property that an add-on has given, and throws if it cannot be an ad-hoc value. */
  static Property<?> require(Property<?> property) {
    if (REFUSED.contains(property.kind())
        || property.has(PropertyInfo.Flag.INTERFACE_STATE)
        || property.has(PropertyInfo.Flag.PASSWORD)
        || Stream.of(
                property.getter(),
                property.update(),
                property.defaultSource(),
                property.itemSource())
            .anyMatch(Optional::isPresent)) {
      throw new MortiseException(
          "The property "
              + Messages.quote(property)
              + " cannot be a custom value. Only a plain boolean, number, string, enum, colour or vector can. Declare it in a property group.");
    }
    return property;
  }

  /**
   * Sets a value that does not exist yet. Text that spells a boolean, a number or a list of either
   * gives that kind.
   */
  static void create(Cursor custom, String name, Object given) {
    Object value = typed(ValueText.structure(given));
    Property<?> property =
        declare(name, value)
            .orElseThrow(
                () ->
                    new MortiseException(
                        "Cannot set "
                            + custom.path()
                            + "."
                            + name
                            + ": a custom value has a name of ASCII letters, digits and underscores, and is a boolean, a number, text, or a list of booleans or of numbers."));
    custom.cell(property).assign(value);
  }

  private static Object typed(Object given) {
    if (given instanceof List<?> parts) {
      return parts.stream().map(CustomValues::typed).toList();
    }
    if (!(given instanceof String text)) {
      return given;
    }
    Matcher number = NUMBER.matcher(text);
    if (!number.matches()) {
      return text.equals("true") || text.equals("false") ? Boolean.valueOf(text) : text;
    }
    double value = Double.parseDouble(text);
    return number.group(1) == null && number.group(2) == null && value == (int) value
        ? (Object) (int) value
        : (Object) value;
  }

  private static Optional<Property<?>> declare(String name, Object value) {
    if (!PROPERTY_NAME.matcher(name).matches()) {
      return Optional.empty();
    }
    if (value instanceof List<?> parts) {
      return declareVector(name, parts);
    }
    return Optional.ofNullable(
        value instanceof Boolean
            ? Property.ofBoolean(name, false)
            : value instanceof Integer
                ? Property.ofInt(name, 0)
                : value instanceof Number
                    ? Property.ofFloat(name, 0)
                    : value instanceof String ? Property.ofString(name, "") : null);
  }

  private static Optional<Property<?>> declareVector(String name, List<?> parts) {
    int size = parts.size();
    return Optional.ofNullable(
        size == 0
            ? null
            : parts.stream().allMatch(Boolean.class::isInstance)
                ? Property.ofBooleanVector(
                    name, Collections.nCopies(size, false).toArray(Boolean[]::new))
                : parts.stream().allMatch(Integer.class::isInstance)
                    ? Property.ofIntVector(name, new int[size])
                    : parts.stream().allMatch(Number.class::isInstance)
                        ? Property.ofFloatVector(name, new double[size])
                        : null);
  }
}
