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
import javax.tools.JavaFileObject.Kind;
import mortise.api.context.Context;
import org.jspecify.annotations.Nullable;

/**
 * The immutable declaration of a value, and the typed key for reading it from {@link Values}. Keep
 * a property in a constant. Its callbacks get the context and the group that holds it.
 *
 * <p>The static methods declare a property, and each other method returns a changed copy. They
 * throw {@link IllegalArgumentException} if the declaration is not valid, as when a default lies
 * outside the range or a method does not suit the property's kind.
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

  /** Declares a boolean. */
  public static Property<Boolean> ofBoolean(String name, boolean defaultValue) {
    return new Property<>(name, Kind.BOOLEAN, defaultValue);
  }

  /** Declares a whole number. */
  public static Property<Integer> ofInt(String name, int defaultValue) {
    return new Property<>(name, Kind.INT, defaultValue).unbounded();
  }

  /** Declares a finite number, which is held in double precision. */
  public static Property<Double> ofFloat(String name, double defaultValue) {
    return new Property<>(name, Kind.FLOAT, defaultValue).unbounded();
  }

  /** Declares a string. */
  public static Property<String> ofString(String name, String defaultValue) {
    return new Property<>(name, Kind.STRING, requireNonNull(defaultValue));
  }

  /**
   * Declares a choice of one constant of a Java enum. The choice is stored by name, and shown as
   * its {@link EnumLabel} says.
   */
  public static <E extends Enum<E>> Property<E> ofEnum(String name, E defaultValue) {
    return new Property<>(name, Kind.ENUM, defaultValue).among(defaultValue.getDeclaringClass());
  }

  /** Declares a choice of one of the given items. The value is the chosen item's id. */
  public static Property<String> ofEnum(String name, String defaultId, List<EnumItem> items) {
    return new Property<>(name, Kind.ENUM, defaultId).among(items, Set.of(defaultId));
  }

  /**
   * Declares a choice among items that are computed at each use. The value is the chosen item's id.
   * The default is the id of the first item, or an empty string if there are no items.
   */
  public static Property<String> ofEnumFrom(
      String name, BiFunction<Context, Values, List<EnumItem>> items) {
    return new Property<>(name, Kind.ENUM, "").refined(copy -> copy.itemSource = items);
  }

  /** Declares a set of any number of the constants of a Java enum. */
  public static <E extends Enum<E>> Property<Set<E>> ofFlags(
      String name, Class<E> type, Set<E> defaults) {
    return new Property<>(name, Kind.FLAGS, Set.copyOf(defaults)).among(type);
  }

  /** Declares a set of any number of the given items. The value holds their ids. */
  public static Property<Set<String>> ofFlags(
      String name, Set<String> defaults, List<EnumItem> items) {
    return new Property<>(name, Kind.FLAGS, Set.copyOf(defaults)).among(items, defaults);
  }

  /** Declares a list of booleans that always has as many parts as the default. */
  public static Property<List<Boolean>> ofBooleanVector(String name, Boolean... defaults) {
    return new Property<>(name, Kind.BOOLEAN_VECTOR, List.of(defaults));
  }

  /** Declares a list of whole numbers as long as the default. A range applies to each part. */
  public static Property<List<Integer>> ofIntVector(String name, int... defaults) {
    return new Property<>(name, Kind.INT_VECTOR, IntStream.of(defaults).boxed().toList())
        .unbounded();
  }

  /** Declares a list of finite numbers as long as the default. A range applies to each part. */
  public static Property<List<Double>> ofFloatVector(String name, double... defaults) {
    return new Property<>(name, Kind.FLOAT_VECTOR, DoubleStream.of(defaults).boxed().toList())
        .unbounded();
  }

  /** Declares a colour. */
  public static Property<Rgba> ofColor(String name, Rgba defaultValue) {
    return new Property<>(name, Kind.COLOR, defaultValue).range(0, 1);
  }

  /** Declares bulk data in the document, empty at first. It has no field; only code sets it. */
  public static Property<Bytes> ofBytes(String name) {
    return new Property<>(name, Kind.BYTES, Bytes.EMPTY).hidden().readOnly();
  }

  /** Declares a group that is nested in another group, or in an operator's arguments. */
  public static Property<Values> ofGroup(String name, List<Property<?>> members) {
    return new Property<Values>(name, Kind.GROUP, null)
        .refined(copy -> copy.members = List.copyOf(members));
  }

  /**
   * Declares a collection, which is a list of groups and is empty at first.
   *
   * @param itemType the name of the items' type. {@link #ofReference} uses this name to refer to
   *     such items, and {@link GroupType#owner} to attach a group to them.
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
   * Declares a reference to an item in the document. The reference stays with its item when the
   * item is moved or renamed, and reads as empty while the item is gone.
   */
  public static Property<Optional<Values>> ofReference(String name, String itemType) {
    return new Property<Optional<Values>>(name, Kind.REFERENCE, Optional.empty())
        .refined(copy -> copy.itemType = itemType);
  }

  /** Sets the text beside the property's field. The default is the name in title case. */
  public Property<T> label(String text) {
    return refined(copy -> copy.label = text);
  }

  /** Sets the tooltip of the property's field. */
  public Property<T> description(String text) {
    return refined(copy -> copy.description = text);
  }

  /** Clamps a number to this range, which must include the default. */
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

  /** Limits stepping and dragging to this range. Typing and code may set values outside it. */
  public Property<T> softRange(double lowest, double highest) {
    return numeric(
        lowest <= highest,
        "has a soft range that ends before it starts",
        copy -> {
          copy.softMin = lowest;
          copy.softMax = highest;
        });
  }

  /** Sets the amount by which one step of the field changes a number. */
  public Property<T> step(double amount) {
    return numeric(
        amount > 0 && Double.isFinite(amount), "needs a step above 0", copy -> copy.step = amount);
  }

  /** Sets the most decimals that a number's field shows. The number is stored in full. */
  public Property<T> precision(int decimals) {
    return numeric(
        decimals >= 0 && decimals <= 17,
        "needs a precision from 0 to 17",
        copy -> copy.precision = decimals);
  }

  /** Sets what a number measures, which decides the units that it is shown and typed in. */
  public Property<T> unit(Unit measured) {
    return numeric(true, "", copy -> copy.unit = measured);
  }

  /** Limits a string to this many code points. A longer value is cut. */
  public Property<T> maxLength(int length) {
    check(kind() == Kind.STRING, "is no string, so it cannot have a length");
    check(
        defaultValue().toString().codePoints().count() <= length, "has a default over its length");
    return refined(copy -> copy.maxLength = length);
  }

  /** Gives a string a field of several lines. */
  public Property<T> multiLine() {
    return text(Flag.MULTI_LINE);
  }

  /** Masks a string in fields, and keeps it out of logs and presets. It is stored unencrypted. */
  public Property<T> password() {
    return text(Flag.PASSWORD);
  }

  /**
   * Marks a string as the path of a file to read. If a button leaves out such an argument, the
   * window opens the file chooser.
   *
   * @param endings the file endings that the chooser offers, such as {@code "obj"}. With none it
   *     offers all files, and {@code "/"} allows a folder too.
   */
  public Property<T> filePath(String... endings) {
    return text(Flag.FILE_PATH).refined(copy -> copy.endings = List.of(endings));
  }

  /**
   * Like {@link #filePath}, but the file chooser can pick several files. The string is one path, or
   * a list of paths as in {@code ["a.ply", "b.ply"]}. {@link Context#paths} reads either.
   */
  public Property<T> filePaths(String... endings) {
    return filePath(endings).with(Flag.SEVERAL_PATHS);
  }

  /**
   * Marks a string as the path of a file to write, and otherwise acts as {@link #filePath} does.
   * The file chooser adds the first of the given endings to a name that has none. A path that a
   * command or code gives is used as it is.
   */
  public Property<T> outputPath(String... endings) {
    return text(Flag.OUTPUT_PATH).refined(copy -> copy.endings = List.of(endings));
  }

  /** Marks a string as the path of a folder, and otherwise acts as {@link #filePath} does. */
  public Property<T> folderPath() {
    return text(Flag.FOLDER_PATH);
  }

  /**
   * Keeps the names of a collection's items distinct, so that a second Cube becomes Cube.001. Only
   * a string property called {@code name} can be unique.
   */
  public Property<T> unique() {
    check(name().equals("name"), "cannot be unique: only a string called name can");
    return text(Flag.UNIQUE);
  }

  /** Gives the property no field, unless a draw function asks for one. */
  public Property<T> hidden() {
    return with(Flag.HIDDEN);
  }

  /** Makes an operator's argument start from its default, and not from its last-used value. */
  public Property<T> notRemembered() {
    return with(Flag.NOT_REMEMBERED);
  }

  /** Lets only code set the property. Fields and commands cannot set it. */
  public Property<T> readOnly() {
    return with(Flag.READ_ONLY);
  }

  /**
   * Marks the property as interface state, such as a search text. In a document, such a value is
   * saved in the file, but is never undone and does not count as an unsaved change.
   */
  public Property<T> interfaceState() {
    return with(Flag.INTERFACE_STATE);
  }

  /**
   * Makes the property an argument that every call of its operator must give. A field or command
   * cannot set a required reference to nothing.
   */
  public Property<T> required() {
    return with(Flag.REQUIRED);
  }

  /**
   * Limits the items that a reference's field offers. A field, a command or a call that gives
   * another item is refused. {@link Values#set} takes any item, and a stored one stays.
   */
  public Property<T> offering(ItemFilter filter) {
    check(kind() == Kind.REFERENCE, "is no reference, so it offers no items");
    return refined(copy -> copy.itemFilter = filter);
  }

  /** Computes the default at the first read, and keeps it. The property still counts as unset. */
  public Property<T> defaultFrom(BiFunction<Context, Values, T> source) {
    return single(copy -> copy.defaultSource = source);
  }

  /** Computes the value at each read. The value is never stored, and cannot be set. */
  public Property<T> computed(BiFunction<Context, Values, T> source) {
    return single(copy -> copy.getter = source).readOnly();
  }

  /** Computes the value at each read. Setting it calls the setter, which sets other properties. */
  public Property<T> computed(BiFunction<Context, Values, T> source, Setter<T> sink) {
    return single(
        copy -> {
          copy.getter = source;
          copy.setter = sink;
        });
  }

  /**
   * Runs a callback after each change of the value, in the same undo step. The callback does not
   * run on undo or when a file is opened. If it throws, the change fails. If callbacks form a loop
   * that changes this property again, the callback is not run again, and a warning names the loop.
   */
  public Property<T> onUpdate(BiConsumer<Context, Values> callback) {
    check(kind() != Kind.GROUP, "is a group: give its members the callback");
    return refined(copy -> copy.update = callback);
  }

  private Property<T> unbounded() {
    check(numbers().allMatch(Double::isFinite), "needs a finite default");
    return range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  private Property<T> numeric(boolean sound, String otherwise, Consumer<Property<T>> change) {
    check(numbers().findAny().isPresent() && sound, otherwise);
    return refined(change);
  }

  private Property<T> among(Class<? extends Enum<?>> type) {
    constants = List.of(type.getEnumConstants());
    return among(constants.stream().map(EnumConstants::itemOf).toList(), Set.of());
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
