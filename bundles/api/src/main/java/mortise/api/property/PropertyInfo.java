package mortise.api.property;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import mortise.api.context.Context;
import mortise.naming.Names;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What a {@link Property} declares, for code that shows or stores any property.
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
    /** One of some items: a Java constant, or an id. */
    ENUM,
    /** A set of such items. */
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
    /** An item of a collection, or nothing. */
    REFERENCE,
    /** {@link Bytes}. */
    BYTES
  }

  /** What a property can be marked as. Later versions may add more. */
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
    FOLDER_PATH
  }

  private final String name;
  private final Kind kind;
  private final @Nullable T defaultValue;

  // Assigned only between making a copy and returning it.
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
    update = other.update;
  }

  /** The name in paths, commands and files. */
  public String name() {
    return name;
  }

  /** The type of the value. */
  public Kind kind() {
    return kind;
  }

  /** The text beside its field. */
  public String label() {
    return label;
  }

  /** The tooltip, or empty. */
  public String description() {
    return description;
  }

  /** What it reads as while unset, unless that is computed. A group or collection has none. */
  public T defaultValue() {
    check(defaultValue != null, "holds other properties, so it has no value of its own");
    return requireNonNull(defaultValue);
  }

  /** The lowest value of a number. */
  public double min() {
    return min;
  }

  /** The highest value of a number. */
  public double max() {
    return max;
  }

  /** The lowest value that stepping or dragging reaches. */
  public double softMin() {
    return Math.max(min, softMin);
  }

  /** The highest value that stepping or dragging reaches. */
  public double softMax() {
    return Math.min(max, softMax);
  }

  /** How much one step changes a number. */
  public double step() {
    return step;
  }

  /** The most decimals that a field shows. */
  public int precision() {
    return precision;
  }

  /** What a number measures. */
  public Unit unit() {
    return unit;
  }

  /** The most code points that a string keeps. */
  public int maxLength() {
    return maxLength;
  }

  /** Whether it is marked so. */
  public boolean has(Flag flag) {
    return flags.contains(flag);
  }

  /** The fixed choices of an enum or flag set. */
  public List<EnumItem> items() {
    return items;
  }

  /** The Java constants behind the choices; empty if the values are ids. */
  public List<? extends Enum<?>> constants() {
    return constants;
  }

  /** The type name of a collection's items, or of what a reference points at. */
  public String itemType() {
    return itemType;
  }

  /** The endings that a path's file chooser offers. */
  public List<String> endings() {
    return endings;
  }

  /** The properties of a nested group, or of each item of a collection. */
  public List<Property<?>> members() {
    return members;
  }

  /** What computes an enum's choices. */
  public Optional<BiFunction<Context, Values, List<EnumItem>>> itemSource() {
    return Optional.ofNullable(itemSource);
  }

  /** What computes the default. */
  public Optional<BiFunction<Context, Values, T>> defaultSource() {
    return Optional.ofNullable(defaultSource);
  }

  /** What computes the value. */
  public Optional<BiFunction<Context, Values, T>> getter() {
    return Optional.ofNullable(getter);
  }

  /** What takes a computed property's new value. */
  public Optional<Setter<T>> setter() {
    return Optional.ofNullable(setter);
  }

  /** What runs after a change. */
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
}
