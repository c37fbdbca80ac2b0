package mortise.api.property;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The immutable declaration of a value, and the typed key for reading it from {@link Values}. Keep
 * it in a constant. A method that refines it returns a copy.
 *
 * @param <T> the Java type of the value
 */
public final class Property<T> {
  /** The type of a property's value. */
  public enum Kind {
    BOOLEAN,
    INT,
    FLOAT,
    STRING,
    ENUM,
    COLLECTION
  }

  /** What a property can be marked as; see the method of the same name. */
  public enum Flag {
    INTERFACE_STATE,
    REQUIRED,
    UNIQUE,
    FILE_PATH
  }

  private static final Pattern NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");

  private final String name;
  private final Kind kind;
  private final Class<T> type;
  private final @Nullable T defaultValue;

  // Assigned only between making a copy and returning it.
  private String label;
  private String description = "";
  private double min = Double.NEGATIVE_INFINITY;
  private double max = Double.POSITIVE_INFINITY;
  private int maxLength = Integer.MAX_VALUE;
  private Set<Flag> flags = Set.of();
  private List<EnumItem> items = List.of();
  private String itemType = "";
  private List<Property<?>> itemProperties = List.of();

  private Property(String name, Kind kind, Class<T> type, @Nullable T defaultValue) {
    this.name = name;
    this.kind = kind;
    this.type = type;
    this.defaultValue = defaultValue;
    this.label = titleOf(name);
    check(NAME.matcher(name).matches(), "needs a name of letters, digits and underscores");
  }

  /** True or false. */
  public static Property<Boolean> ofBoolean(String name, boolean defaultValue) {
    return new Property<>(name, Kind.BOOLEAN, Boolean.class, defaultValue);
  }

  /** A whole number. */
  public static Property<Integer> ofInt(String name, int defaultValue) {
    return new Property<>(name, Kind.INT, Integer.class, defaultValue)
        .range(Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  /** A finite number, held in double precision. */
  public static Property<Double> ofFloat(String name, double defaultValue) {
    var property = new Property<>(name, Kind.FLOAT, Double.class, defaultValue);
    property.check(Double.isFinite(defaultValue), "needs a finite default");
    return property;
  }

  /** Text. */
  public static Property<String> ofString(String name, String defaultValue) {
    return new Property<>(name, Kind.STRING, String.class, requireNonNull(defaultValue));
  }

  /** One of the constants of a Java enum, stored by name. */
  public static <E extends Enum<E>> Property<E> ofEnum(String name, E defaultValue) {
    Class<E> type = defaultValue.getDeclaringClass();
    var property = new Property<>(name, Kind.ENUM, type, defaultValue);
    property.items =
        Stream.of(type.getEnumConstants())
            .map(item -> new EnumItem(item.name(), titleOf(item.name())))
            .toList();
    return property;
  }

  /** The id of one of these items. */
  public static Property<String> ofEnum(String name, String defaultId, List<EnumItem> items) {
    var property = new Property<>(name, Kind.ENUM, String.class, defaultId);
    property.items = List.copyOf(items);
    property.check(
        items.stream().anyMatch(item -> item.id().equals(defaultId)),
        "has a default that is none of its items");
    return property;
  }

  /**
   * A list of groups, empty at first.
   *
   * @param itemType the name by which a {@link GroupType#owner} attaches more to each item
   */
  public static Property<Items> ofCollection(
      String name, String itemType, List<Property<?>> itemProperties) {
    var property = new Property<>(name, Kind.COLLECTION, Items.class, null);
    property.itemType = itemType;
    property.itemProperties = List.copyOf(itemProperties);
    return property;
  }

  /** With this text beside its field, in place of the name in title case. */
  public Property<T> label(String text) {
    return refined(copy -> copy.label = text);
  }

  /** The text beside its field. */
  public String label() {
    return label;
  }

  /** With this tooltip. */
  public Property<T> description(String text) {
    return refined(copy -> copy.description = text);
  }

  /** The tooltip, or empty. */
  public String description() {
    return description;
  }

  /** A number that is clamped to this range, which holds the default. */
  public Property<T> range(double lowest, double highest) {
    check(defaultValue instanceof Number, "is no number, so it cannot have a range");
    double value = ((Number) defaultValue()).doubleValue();
    check(lowest <= value && value <= highest, "has a default outside its range");
    boolean whole = kind == Kind.INT;
    return refined(
        copy -> {
          copy.min = whole ? Math.max(Math.ceil(lowest), Integer.MIN_VALUE) : lowest;
          copy.max = whole ? Math.min(Math.floor(highest), Integer.MAX_VALUE) : highest;
        });
  }

  /** A string that is cut to this many code points. */
  public Property<T> maxLength(int length) {
    check(kind == Kind.STRING, "is no string, so it cannot have a length");
    check(
        defaultValue().toString().codePoints().count() <= length, "has a default over its length");
    return refined(copy -> copy.maxLength = length);
  }

  /** The most code points that a string keeps. */
  public int maxLength() {
    return maxLength;
  }

  /** A value such as a search text, which never enters the document or the undo history. */
  public Property<T> interfaceState() {
    return with(Flag.INTERFACE_STATE);
  }

  /** An operator argument that every call must give. */
  public Property<T> required() {
    return with(Flag.REQUIRED);
  }

  /** The {@code name} of a collection's items, kept distinct: a second Cube becomes Cube.001. */
  public Property<T> unique() {
    check(
        kind == Kind.STRING && name.equals("name"),
        "cannot be unique: only a string called name can");
    return with(Flag.UNIQUE);
  }

  /** A string that names a file or folder. The window asks for it if a button leaves it out. */
  public Property<T> filePath() {
    check(kind == Kind.STRING, "is no string, so it cannot be a file path");
    return with(Flag.FILE_PATH);
  }

  /** The name in paths, commands and files. */
  public String name() {
    return name;
  }

  /** The type of the value. */
  public Kind kind() {
    return kind;
  }

  /** The Java type of the value. */
  public Class<T> type() {
    return type;
  }

  /** What the property reads as while unset. A collection has no default. */
  public T defaultValue() {
    check(defaultValue != null, "is a collection, which has no default");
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

  /** Whether it is marked so. */
  public boolean has(Flag flag) {
    return flags.contains(flag);
  }

  /** The choices of an enum. */
  public List<EnumItem> items() {
    return items;
  }

  /** The type name of a collection's items. */
  public String itemType() {
    return itemType;
  }

  /** The properties of a collection's items. */
  public List<Property<?>> itemProperties() {
    return itemProperties;
  }

  @Override
  public String toString() {
    return name;
  }

  private Property<T> with(Flag flag) {
    Set<Flag> more = EnumSet.of(flag);
    more.addAll(flags);
    return refined(copy -> copy.flags = more);
  }

  private Property<T> refined(Consumer<Property<T>> change) {
    var copy = new Property<>(name, kind, type, defaultValue);
    copy.label = label;
    copy.description = description;
    copy.min = min;
    copy.max = max;
    copy.maxLength = maxLength;
    copy.flags = flags;
    copy.items = items;
    copy.itemType = itemType;
    copy.itemProperties = itemProperties;
    change.accept(copy);
    return copy;
  }

  private void check(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException("The property \"" + name + "\" " + otherwise + ".");
    }
  }

  private static String titleOf(String name) {
    return Stream.of(name.split("_|(?<=[a-z])(?=[A-Z])"))
        .filter(word -> !word.isEmpty())
        .map(
            word ->
                word.substring(0, 1).toUpperCase(Locale.ROOT)
                    + word.substring(1).toLowerCase(Locale.ROOT))
        .collect(joining(" "));
  }
}
