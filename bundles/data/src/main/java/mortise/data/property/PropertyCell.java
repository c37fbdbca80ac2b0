package mortise.data.property;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.property.EnumItem;
import mortise.api.property.Property;
import mortise.api.property.PropertyInfo;
import mortise.api.property.Setter;
import mortise.api.property.Values;
import mortise.base.Messages;
import mortise.data.tree.ItemList;
import mortise.data.tree.Location;
import mortise.data.tree.Node;
import mortise.data.tree.PlainValues;
import mortise.data.tree.Store;
import mortise.data.tree.UpdateCallbacks;
import org.jspecify.annotations.Nullable;

/** One declared property of one group: reads and writes it, and runs its callbacks. */
public record PropertyCell(Cursor owner, Property<?> property) implements UpdateCallbacks.Trigger {
  /** The key under which a group's node in the mirror holds the group's own interface state. */
  public static final String STATE = "$state";

  private static final String PINNED = "$default:";

  @Override
  public String path() {
    return owner.path(property);
  }

  /** Whether fields and commands are forbidden to set the property. Code may still set it. */
  public boolean isReadOnly() {
    return owner.isReadOnly() || property.has(PropertyInfo.Flag.READ_ONLY);
  }

  /** Whether the value is stored inside the given part of the store. */
  public boolean isIn(Location part) {
    return storageLocation().isIn(part);
  }

  public boolean isSet() {
    return stored() != null;
  }

  /**
   * Returns the raw stored value, or null if the property is unset. It is the same object until the
   * value changes.
   */
  public @Nullable Object stored() {
    return owner.store().get(storageLocation()).get(property.name());
  }

  /**
   * Returns the value in its stored form, or the default if nothing valid is stored. The property
   * must not be a group or collection.
   */
  public Object plain() {
    if (property.getter().isPresent()) {
      return compute(property.getter().get());
    }
    Object stored = stored();
    Object value = stored == null ? null : Conversion.readStored(this, stored);
    if (value == null && stored != null) {
      warnOfInvalidValue(stored);
    }
    return value != null ? value : defaultValue();
  }

  /** Returns the items that an enum or flag set currently offers. */
  public List<EnumItem> choices() {
    return property
        .itemSource()
        .map(source -> callReadOnly(context -> List.copyOf(source.apply(context, owner))))
        .orElse(property.items());
  }

  /** Whether a reference's filter, if it has one, offers an item. */
  public boolean offers(Values item) {
    return property
        .itemFilter()
        .map(filter -> callReadOnly(context -> filter.offers(context, owner, item)))
        .orElse(true);
  }

  /** Returns the item that a reference points at, if that item exists. */
  public Optional<Cursor> target() {
    return plain() instanceof Location item ? owner.typedStore().at(item) : Optional.empty();
  }

  public Cursor group() {
    Object stored = stored();
    if (stored != null && !(stored instanceof Node)) {
      warnOfInvalidValue(stored);
    }
    return innerCursor(
        storageLocation().member(property.name()), owner.typeOf(property.name()), this::path);
  }

  public ItemsCursor items() {
    Object stored = stored();
    if (stored != null && !(stored instanceof ItemList) && !stored.equals(List.of())) {
      warnOfInvalidValue(stored);
    }
    return new ItemsCursor(this);
  }

  /**
   * Sets the property on behalf of a field or a command. The value may be anything that {@link
   * Conversion} can read, and a read-only property is refused.
   */
  public void assign(Object given) {
    requireAssignable();
    if (property.kind() == PropertyInfo.Kind.REFERENCE) {
      References.requireOffered(this, given);
    }
    write(given);
  }

  public void requireAssignable() {
    if (isReadOnly()) {
      throw new MortiseException("Cannot set " + path() + ": it is read-only.");
    }
  }

  public void unset() {
    if (property.has(PropertyInfo.Flag.UNIQUE)) {
      write(property.defaultValue());
    } else {
      change(node -> node.without(property.name()));
    }
  }

  /** Pins a default: the property reads as the given value for as long as it is unset. */
  public void pin(Object given) {
    pinStored(Conversion.toStored(this, given));
  }

  public boolean isPinned() {
    return pinned() != null;
  }

  @SuppressWarnings("unchecked")
  <T> T get(Property<T> handle) {
    return (T)
        switch (property.kind()) {
          case GROUP -> group();
          case COLLECTION -> items();
          case REFERENCE -> target();
          default -> Conversion.toJava(handle, plain());
        };
  }

  /** Sets the property on behalf of code, which may also set a read-only property. */
  void write(Object given) {
    owner.store().requireWritable(() -> "set " + path());
    if (Schema.isStructure(property)) {
      Structures.write(this, given);
      return;
    }
    Object value = Conversion.toStored(this, given);
    if (property.getter().isPresent()) {
      changeAndNotify(() -> callSetter(property, value));
    } else {
      Object distinct = uniqueIfRequired(value);
      change(node -> node.with(property.name(), distinct));
    }
  }

  /** Edits the node that holds the value. */
  void change(UnaryOperator<Node> edit) {
    owner.store().requireWritable(() -> "change " + path());
    changeAndNotify(() -> owner.store().update(storageLocation(), edit));
  }

  /**
   * Returns the location of the node that holds the value. Interface state in a document is held in
   * the mirror.
   */
  Location storageLocation() {
    if (!property.has(PropertyInfo.Flag.INTERFACE_STATE)
        || !owner.location().isIn(Store.DOCUMENT)) {
      return owner.location();
    }
    // This read fails if the item no longer exists. The mirror alone would not show that.
    var unused = owner.stored();
    return stateLocation();
  }

  Cursor innerCursor(Location location, String type, Supplier<String> path) {
    return new Cursor(
        owner.store(),
        owner.typedStore(),
        location,
        owner.schema().inside(property),
        type,
        path,
        isReadOnly());
  }

  private Location stateLocation() {
    return owner.location().mirror().member(STATE);
  }

  private void pinStored(Object value) {
    owner
        .store()
        .updateUnchecked(stateLocation(), node -> node.with(PINNED + property.name(), value));
  }

  private @Nullable Object pinned() {
    return owner.store().get(stateLocation()).get(PINNED + property.name());
  }

  /** Returns the value that the property has while it is unset, in its stored form. */
  public Object defaultValue() {
    // Without a computed default, only an operator call's arguments can have a pinned default. It
    // is the value that was last used.
    if (property.defaultSource().isPresent() || owner.isArguments()) {
      Object pinned = pinned();
      Object value = pinned == null ? null : Conversion.readStored(this, pinned);
      if (value != null) {
        return value;
      }
    }
    if (property.defaultSource().isPresent()) {
      Object value = compute(property.defaultSource().get());
      pinStored(value);
      return value;
    }
    return property.itemSource().isPresent()
        ? choices().stream().findFirst().map(EnumItem::id).orElse("")
        : Conversion.toStored(this, property.defaultValue());
  }

  private Object uniqueIfRequired(Object value) {
    return property.has(PropertyInfo.Flag.UNIQUE) && storageLocation() instanceof Location.Item item
        ? owner
            .store()
            .get(item.parent())
            .items(item.collection())
            .freeName(value.toString(), item.id(), property.maxLength())
        : value;
  }

  private <T> void callSetter(Property<T> declared, Object value) {
    Setter<T> setter =
        declared
            .setter()
            .orElseThrow(
                () ->
                    new MortiseException(
                        "Cannot set " + path() + ": it is computed and has no setter."));
    @SuppressWarnings("unchecked")
    T typed =
        value instanceof Location item
            ? (T) owner.typedStore().at(item)
            : Conversion.toJava(declared, value);
    runCallback(context -> setter.set(context, owner, typed));
  }

  /**
   * Makes a change, and then runs the update callback if the value differs. If the callback fails,
   * the change is rolled back too.
   */
  private void changeAndNotify(Runnable change) {
    if (property.update().isEmpty() && property.setter().isEmpty()) {
      change.run();
      return;
    }
    owner
        .store()
        .transaction(
            () -> {
              Object before = stamp();
              change.run();
              if (property.update().isPresent() && !before.equals(stamp())) {
                owner
                    .store()
                    .updates()
                    .run(
                        this,
                        () ->
                            runCallback(context -> property.update().get().accept(context, owner)));
              }
              return true;
            });
  }

  /**
   * Returns a value that stays equal until the property changes. This is cheap even for a large
   * collection.
   */
  public Object stamp() {
    return Schema.isStructure(property) ? Optional.ofNullable(stored()) : plain();
  }

  private Object compute(BiFunction<Context, Values, ?> source) {
    return callReadOnly(
        context ->
            Conversion.toStored(
                this, requireNonNull(source.apply(context, owner), "it computed null")));
  }

  private <R> R callReadOnly(Function<Context, R> code) {
    return owner.typedStore().store().reading(() -> callAsOwner(code));
  }

  private void runCallback(Consumer<Context> code) {
    callAsOwner(
        context -> {
          code.accept(context);
          return true;
        });
  }

  private <R> R callAsOwner(Function<Context, R> code) {
    SchemaOwner schemaOwner = owner.schema().owner();
    try {
      return schemaOwner.call(() -> code.apply(owner.typedStore().scope().contextFor(schemaOwner)));
    } catch (MortiseException forTheUser) {
      throw forTheUser;
    } catch (Throwable thrown) {
      throw schemaOwner.fault(thrown);
    }
  }

  private void warnOfInvalidValue(Object stored) {
    Object shown = property.has(PropertyInfo.Flag.PASSWORD) ? "..." : PlainValues.of(stored);
    owner
        .store()
        .warnOnce(
            path()
                + " holds "
                + Messages.quote(shown)
                + ", which does not fit it, so it reads as its default. The value is kept.");
  }
}
