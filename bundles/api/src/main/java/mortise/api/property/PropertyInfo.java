package mortise.api.property;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import mortise.api.context.Context;
import mortise.conventions.Names;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Gives access to what a {@link Property} declares, for code that shows or stores any property.
 *
 * @param <T> the Java type of the value
 */
@ProviderType
public abstract sealed class PropertyInfo<T> permits Property {
  /** The type of a property's value. Later versions may add more. */
  public enum Kind {
    /** A {@code Boolean}. */
    BOOLEAN,
    /** An {@code Integer}. */
    INT,
    /** A {@code Double}. */
    FLOAT,
    /** A {@code String}. */
    STRING,
    /** One choice among several items, as a Java enum constant or as an item's id. */
    ENUM,
    /** A set of any number of such choices. */
    FLAGS,
    /** A list of booleans, of a fixed length. */
    BOOLEAN_VECTOR,
    /** A list of integers, of a fixed length. */
    INT_VECTOR,
    /** A list of doubles, of a fixed length. */
    FLOAT_VECTOR,
    /** An {@link Rgba}. */
    COLOR,
    /** Nested {@link Values}. */
    GROUP,
    /** {@link Items}. */
    COLLECTION,
    /** A reference to an item of a collection, which may be empty. */
    REFERENCE,
    /** {@link Bytes}. */
    BYTES
  }

  /** The marks that a property can have. Later versions may add more. */
  public enum Flag {
    /** See {@link Property#hidden}. */
    HIDDEN,
    /** See {@link Property#notRemembered}. */
    NOT_REMEMBERED,
    /** See {@link Property#readOnly}. */
    READ_ONLY,
    /** See {@link Property#interfaceState}. */
    INTERFACE_STATE,
    /** See {@link Property#required}. */
    REQUIRED,
    /** See {@link Property#unique}. */
    UNIQUE,
    /** See {@link Property#multiLine}. */
    MULTI_LINE,
    /** See {@link Property#password}. */
    PASSWORD,
    /** See {@link Property#filePath}. */
    FILE_PATH,
    /** See {@link Property#outputPath}. */
    OUTPUT_PATH,
    /** See {@link Property#folderPath}. */
    FOLDER_PATH,
    /** See {@link Property#filePaths}. */
    SEVERAL_PATHS
  }

  private final String name;
  private final Kind kind;
  private final @Nullable T defaultValue;

  // Property assigns these fields only on a new instance, before it returns that instance.
  String label;
  String description = "";
  double min = Double.NEGATIVE_INFINITY;
  double max = Double.POSITIVE_INFINITY;
  double softMin = Double.NEGATIVE_INFINITY;
  double softMax = Double.POSITIVE_INFINITY;
  double step;
  int precision = 3;
  Unit unit = Unit.NONE;
  int maxLength = Integer.MAX_VALUE;
  Set<Flag> flags = Set.of();
  List<EnumItem> items = List.of();
  List<? extends Enum<?>> constants = List.of();
  String itemType = "";
  List<String> endings = List.of();
  List<Property<?>> members = List.of();
  @Nullable BiFunction<Context, Values, List<EnumItem>> itemSource;
  @Nullable BiFunction<Context, Values, T> defaultSource;
  @Nullable BiFunction<Context, Values, T> getter;
  @Nullable Setter<T> setter;
  @Nullable ItemFilter itemFilter;
  @Nullable BiConsumer<Context, Values> update;

  PropertyInfo(String name, Kind kind, @Nullable T defaultValue) {
    this.name = name;
    this.kind = kind;
    this.defaultValue = defaultValue;
    this.label = Names.title(name);
    this.step = kind == Kind.INT || kind == Kind.INT_VECTOR ? 1 : 0.1;
  }

  PropertyInfo(PropertyInfo<T> other) {
    this(other.name, other.kind, other.defaultValue);
    label = other.label;
    description = other.description;
    min = other.min;
    max = other.max;
    softMin = other.softMin;
    softMax = other.softMax;
    step = other.step;
    precision = other.precision;
    unit = other.unit;
    maxLength = other.maxLength;
    flags = other.flags;
    items = other.items;
    constants = other.constants;
    itemType = other.itemType;
    endings = other.endings;
    members = other.members;
    itemSource = other.itemSource;
    defaultSource = other.defaultSource;
    getter = other.getter;
    setter = other.setter;
    itemFilter = other.itemFilter;
    update = other.update;
  }

  /** Returns the property's name in paths, commands and files. */
  public String name() {
    return name;
  }

  /** Returns the type of the value. */
  public Kind kind() {
    return kind;
  }

  /** Returns the text beside the property's field. */
  public String label() {
    return label;
  }

  /** Returns the tooltip, or an empty string if there is none. */
  public String description() {
    return description;
  }

  /**
   * Returns the value that the property has while it is unset, unless its default is computed.
   *
   * @throws IllegalArgumentException if the property is a group or collection, which has no default
   */
  public T defaultValue() {
    check(defaultValue != null, "holds other properties, so it has no value of its own");
    return requireNonNull(defaultValue);
  }

  /** Returns the lowest value that a number can have. */
  public double min() {
    return min;
  }

  /** Returns the highest value that a number can have. */
  public double max() {
    return max;
  }

  /** Returns the lowest value that stepping or dragging reaches. */
  public double softMin() {
    return Math.max(min, softMin);
  }

  /** Returns the highest value that stepping or dragging reaches. */
  public double softMax() {
    return Math.min(max, softMax);
  }

  /** Returns the amount by which one step changes a number. */
  public double step() {
    return step;
  }

  /** Returns the most decimals that a field shows. */
  public int precision() {
    return precision;
  }

  /** Returns what a number measures. */
  public Unit unit() {
    return unit;
  }

  /** Returns the most code points that a string keeps. */
  public int maxLength() {
    return maxLength;
  }

  /** Returns whether the property has this flag. */
  public boolean has(Flag flag) {
    return flags.contains(flag);
  }

  /** Returns the choices of an enum or flag set. The list is empty if they are computed. */
  public List<EnumItem> items() {
    return items;
  }

  /** Returns the Java enum constants of the choices. The list is empty if the values are ids. */
  public List<? extends Enum<?>> constants() {
    return constants;
  }

  /**
   * Returns the type name of a collection's items, or of the items that a reference can refer to.
   */
  public String itemType() {
    return itemType;
  }

  /** Returns the file endings that the file chooser offers for a path. */
  public List<String> endings() {
    return endings;
  }

  /** Returns the properties of a nested group, or of each item of a collection. */
  public List<Property<?>> members() {
    return members;
  }

  /** Returns the function that computes an enum's choices, if there is one. */
  public Optional<BiFunction<Context, Values, List<EnumItem>>> itemSource() {
    return Optional.ofNullable(itemSource);
  }

  /** Returns the filter that limits what a reference offers, if there is one. */
  public Optional<ItemFilter> itemFilter() {
    return Optional.ofNullable(itemFilter);
  }

  /** Returns the function that computes the default, if there is one. */
  public Optional<BiFunction<Context, Values, T>> defaultSource() {
    return Optional.ofNullable(defaultSource);
  }

  /** Returns the function that computes the value, if the property is computed. */
  public Optional<BiFunction<Context, Values, T>> getter() {
    return Optional.ofNullable(getter);
  }

  /** Returns the setter of a computed property, if it has one. */
  public Optional<Setter<T>> setter() {
    return Optional.ofNullable(setter);
  }

  /** Returns the callback that runs after each change, if there is one. */
  public Optional<BiConsumer<Context, Values>> update() {
    return Optional.ofNullable(update);
  }

  @Override
  public String toString() {
    return name;
  }

  void check(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException("The property \"" + name + "\" " + otherwise + ".");
    }
  }

  /**
   * Returns the parts of the default, and throws if the property is no number, vector or colour.
   */
  Stream<Double> numbers() {
    check(
        EnumSet.of(Kind.INT, Kind.FLOAT, Kind.INT_VECTOR, Kind.FLOAT_VECTOR, Kind.COLOR)
            .contains(kind()),
        "is no number");
    Object value = defaultValue();
    List<?> parts =
        value instanceof Rgba color
            ? color.parts()
            : value instanceof List<?> list ? list : List.of(value);
    return parts.stream().map(part -> ((Number) part).doubleValue());
  }
}
