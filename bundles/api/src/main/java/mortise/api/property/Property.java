package mortise.api.property;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.JavaFileObject.Kind;
import mortise.api.context.Context;
import mortise.naming.Names;
import org.jspecify.annotations.Nullable;

/**
 * The immutable declaration of a value, and the typed key for reading it from {@link Values}. Keep
 * it in a constant. A method that refines it returns a copy. Callbacks get the context and the
 * group that holds the property.
 *
 * @param <T> the Java type of the value
 */
public final class Property<T> extends PropertyInfo<T> {
  private static final Pattern NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");

  private Property(String name, Kind kind, @Nullable T defaultValue) {
    super(name, kind, defaultValue);
    check(NAME.matcher(name).matches(), "needs a name of letters, digits and underscores");
  }

  private Property(Property<T> other) {
    super(other);
  }

  /** True or false. */
  public static Property<Boolean> ofBoolean(String name, boolean defaultValue) {
    return new Property<>(name, Kind.BOOLEAN, defaultValue);
  }

  /** A whole number. */
  public static Property<Integer> ofInt(String name, int defaultValue) {
    return new Property<>(name, Kind.INT, defaultValue).unbounded();
  }

  /** A finite number, held in double precision. */
  public static Property<Double> ofFloat(String name, double defaultValue) {
    return new Property<>(name, Kind.FLOAT, defaultValue).unbounded();
  }

  /** Text. */
  public static Property<String> ofString(String name, String defaultValue) {
    return new Property<>(name, Kind.STRING, requireNonNull(defaultValue));
  }

  /** One of the constants of a Java enum, stored by name. */
  public static <E extends Enum<E>> Property<E> ofEnum(String name, E defaultValue) {
    return new Property<>(name, Kind.ENUM, defaultValue).among(defaultValue.getDeclaringClass());
  }

  /** The id of one of these items. */
  public static Property<String> ofEnum(String name, String defaultId, List<EnumItem> items) {
    return new Property<>(name, Kind.ENUM, defaultId).among(items, Set.of(defaultId));
  }

  /**
   * The id of one of the items that are computed at each use. The default is the first, or empty
   * text if there is none.
   */
  public static Property<String> ofEnumFrom(
      String name, BiFunction<Context, Values, List<EnumItem>> items) {
    return new Property<>(name, Kind.ENUM, "").refined(copy -> copy.itemSource = items);
  }

  /** Any number of the constants of a Java enum. */
  public static <E extends Enum<E>> Property<Set<E>> ofFlags(
      String name, Class<E> type, Set<E> defaults) {
    return new Property<>(name, Kind.FLAGS, Set.copyOf(defaults)).among(type);
  }

  /** The ids of any number of these items. */
  public static Property<Set<String>> ofFlags(
      String name, Set<String> defaults, List<EnumItem> items) {
    return new Property<>(name, Kind.FLAGS, Set.copyOf(defaults)).among(items, defaults);
  }

  /** As many booleans as the default has. */
  public static Property<List<Boolean>> ofBooleanVector(String name, Boolean... defaults) {
    return new Property<>(name, Kind.BOOLEAN_VECTOR, List.of(defaults));
  }

  /** As many whole numbers as the default has. A range holds for each. */
  public static Property<List<Integer>> ofIntVector(String name, int... defaults) {
    return new Property<>(name, Kind.INT_VECTOR, IntStream.of(defaults).boxed().toList())
        .unbounded();
  }

  /** As many finite numbers as the default has. A range holds for each. */
  public static Property<List<Double>> ofFloatVector(String name, double... defaults) {
    return new Property<>(name, Kind.FLOAT_VECTOR, DoubleStream.of(defaults).boxed().toList())
        .unbounded();
  }

  /** A colour. */
  public static Property<Rgba> ofColor(String name, Rgba defaultValue) {
    return new Property<>(name, Kind.COLOR, defaultValue).range(0, 1);
  }

  /** Bulk data in the document, empty at first. It has no field, and only code can set it. */
  public static Property<Bytes> ofBytes(String name) {
    return new Property<>(name, Kind.BYTES, Bytes.EMPTY).hidden().readOnly();
  }

  /** A group inside another, or among an operator's arguments. */
  public static Property<Values> ofGroup(String name, List<Property<?>> members) {
    return new Property<Values>(name, Kind.GROUP, null)
        .refined(copy -> copy.members = List.copyOf(members));
  }

  /**
   * A list of groups, empty at first.
   *
   * @param itemType the name by which references, and a {@link GroupType#owner}, mean its items
   */
  public static Property<Items> ofCollection(
      String name, String itemType, List<Property<?>> members) {
    return new Property<Items>(name, Kind.COLLECTION, null)
        .refined(
            copy -> {
              copy.itemType = itemType;
              copy.members = List.copyOf(members);
            });
  }

  /**
   * An item in the document, followed through moves and renames. It reads as empty while the item
   * is gone.
   */
  public static Property<Optional<Values>> ofReference(String name, String itemType) {
    return new Property<Optional<Values>>(name, Kind.REFERENCE, Optional.empty())
        .refined(copy -> copy.itemType = itemType);
  }

  /** With this text beside its field, in place of the name in title case. */
  public Property<T> label(String text) {
    return refined(copy -> copy.label = text);
  }

  /** With this tooltip. */
  public Property<T> description(String text) {
    return refined(copy -> copy.description = text);
  }

  /** A number that is clamped to this range, which holds the default. */
  public Property<T> range(double lowest, double highest) {
    check(
        numbers().allMatch(value -> lowest <= value && value <= highest),
        "has a default outside its range");
    boolean whole = kind() == Kind.INT || kind() == Kind.INT_VECTOR;
    return refined(
        copy -> {
          copy.min = whole ? Math.max(Math.ceil(lowest), Integer.MIN_VALUE) : lowest;
          copy.max = whole ? Math.min(Math.floor(highest), Integer.MAX_VALUE) : highest;
        });
  }

  /** A number that stepping and dragging keep in this range. Typing and code may leave it. */
  public Property<T> softRange(double lowest, double highest) {
    return numeric(
        lowest <= highest,
        "has a soft range that ends before it starts",
        copy -> {
          copy.softMin = lowest;
          copy.softMax = highest;
        });
  }

  /** A number that one step changes by this much. */
  public Property<T> step(double amount) {
    return numeric(
        amount > 0 && Double.isFinite(amount), "needs a step above 0", copy -> copy.step = amount);
  }

  /** A number that is shown with at most this many decimals. It is stored in full. */
  public Property<T> precision(int decimals) {
    return numeric(
        decimals >= 0 && decimals <= 17,
        "needs a precision from 0 to 17",
        copy -> copy.precision = decimals);
  }

  /** A number that measures this. */
  public Property<T> unit(Unit measured) {
    return numeric(true, "", copy -> copy.unit = measured);
  }

  /** A string that is cut to this many code points. */
  public Property<T> maxLength(int length) {
    check(kind() == Kind.STRING, "is no string, so it cannot have a length");
    check(
        defaultValue().toString().codePoints().count() <= length, "has a default over its length");
    return refined(copy -> copy.maxLength = length);
  }

  /** A string of several lines. */
  public Property<T> multiLine() {
    return text(Flag.MULTI_LINE);
  }

  /** A string that fields mask, and that logs and presets leave out. It is stored unencrypted. */
  public Property<T> password() {
    return text(Flag.PASSWORD);
  }

  /**
   * A string that names a file to read. The window asks for it if a button leaves it empty.
   *
   * @param endings those that the file chooser offers, such as {@code "obj"}; none for all files,
   *     and {@code "/"} to allow a folder too
   */
  public Property<T> filePath(String... endings) {
    return text(Flag.FILE_PATH).refined(copy -> copy.endings = List.of(endings));
  }

  /** Like {@link #filePath}, for a file to write. A name with no ending gets the first. */
  public Property<T> outputPath(String... endings) {
    return text(Flag.OUTPUT_PATH).refined(copy -> copy.endings = List.of(endings));
  }

  /** Like {@link #filePath}, for a folder. */
  public Property<T> folderPath() {
    return text(Flag.FOLDER_PATH);
  }

  /** The {@code name} of a collection's items, kept distinct: a second Cube becomes Cube.001. */
  public Property<T> unique() {
    check(name().equals("name"), "cannot be unique: only a string called name can");
    return text(Flag.UNIQUE);
  }

  /** A value that gets no field unless a draw function asks for one. */
  public Property<T> hidden() {
    return with(Flag.HIDDEN);
  }

  /** An operator argument that starts from its default each time, not from its last value. */
  public Property<T> notRemembered() {
    return with(Flag.NOT_REMEMBERED);
  }

  /** A value that only code can set, not fields or commands. */
  public Property<T> readOnly() {
    return with(Flag.READ_ONLY);
  }

  /** A value such as a search text. It is saved beside the document, and never undone. */
  public Property<T> interfaceState() {
    return with(Flag.INTERFACE_STATE);
  }

  /** An operator argument that every call must give. */
  public Property<T> required() {
    return with(Flag.REQUIRED);
  }

  /**
   * With a default that is computed at the first read and then stays. The property is still unset.
   */
  public Property<T> defaultFrom(BiFunction<Context, Values, T> source) {
    return single(copy -> copy.defaultSource = source);
  }

  /** A value that is computed at each read and never stored. It cannot be set. */
  public Property<T> computed(BiFunction<Context, Values, T> source) {
    return single(copy -> copy.getter = source).readOnly();
  }

  /** A value that is computed at each read, and set through other properties. */
  public Property<T> computed(BiFunction<Context, Values, T> source, Setter<T> sink) {
    return single(
        copy -> {
          copy.getter = source;
          copy.setter = sink;
        });
  }

  /**
   * With code that runs after each change, in the same undo step; not after undo or opening a file.
   * If it throws, the change fails. If callbacks lead back to this one, it is not run again, and a
   * warning names the loop.
   */
  public Property<T> onUpdate(BiConsumer<Context, Values> callback) {
    check(kind() != Kind.GROUP, "is a group: give its members the callback");
    return refined(copy -> copy.update = callback);
  }

  private Property<T> unbounded() {
    check(numbers().allMatch(Double::isFinite), "needs a finite default");
    return range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  private Stream<Double> numbers() {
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

  private Property<T> numeric(boolean sound, String otherwise, Consumer<Property<T>> change) {
    check(numbers().findAny().isPresent() && sound, otherwise);
    return refined(change);
  }

  private Property<T> among(Class<? extends Enum<?>> type) {
    constants = List.of(type.getEnumConstants());
    return among(
        constants.stream()
            .map(item -> new EnumItem(item.name(), Names.title(item.name())))
            .toList(),
        Set.of());
  }

  private Property<T> among(List<EnumItem> choices, Set<String> chosen) {
    items = List.copyOf(choices);
    Set<String> ids = items.stream().map(EnumItem::id).collect(Collectors.toSet());
    check(ids.size() == items.size(), "has two items with one id");
    check(ids.containsAll(chosen), "has a default that is none of its items");
    return this;
  }

  private Property<T> single(Consumer<Property<T>> change) {
    check(
        kind() != Kind.GROUP && kind() != Kind.COLLECTION,
        "holds other properties, so it cannot be computed");
    return refined(change);
  }

  private Property<T> text(Flag flag) {
    check(kind() == Kind.STRING, "is no string");
    return with(flag);
  }

  private Property<T> with(Flag flag) {
    Set<Flag> more = EnumSet.of(flag);
    more.addAll(flags);
    return refined(copy -> copy.flags = more);
  }

  private Property<T> refined(Consumer<Property<T>> change) {
    var copy = new Property<>(this);
    change.accept(copy);
    return copy;
  }
}
