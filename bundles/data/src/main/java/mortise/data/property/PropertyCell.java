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
  /** The member of a group's mirror that holds its own interface state. */
  public static final String STATE = "$state";

  private static final String PINNED = "$default:";

  @Override
  public String path() {
    return owner.path(property);
  }

  /** Whether fields and commands are kept from setting it. */
  public boolean isReadOnly() {
    return owner.isLocked() || property.has(PropertyInfo.Flag.READ_ONLY);
  }

  /** Whether its value is kept in a part of the store. */
  public boolean isIn(Location part) {
    return home().isIn(part);
  }

  public boolean isSet() {
    return stored() != null;
  }

  /** What the store holds for it, which is the same object until it changes. */
  public @Nullable Object stored() {
    return owner.store().get(home()).get(property.name());
  }

  /** The value of anything but a group or collection, in its stored form. */
  public Object plain() {
    if (property.getter().isPresent()) {
      return compute(property.getter().get());
    }
    Object stored = stored();
    Object value = stored == null ? null : Conversion.fit(this, stored);
    if (value == null && stored != null) {
      warnOfMisfit(stored);
    }
    return value != null ? value : defaultValue();
  }

  /** The items of an enum or flag set, as they are now. */
  public List<EnumItem> choices() {
    return property
        .itemSource()
        .map(source -> reading(context -> List.copyOf(source.apply(context, owner))))
        .orElse(property.items());
  }

  /** The item that a reference points at, if it is there. */
  public Optional<Cursor> target() {
    return plain() instanceof Location item ? owner.tree().at(item) : Optional.empty();
  }

  public Cursor group() {
    Object stored = stored();
    if (stored != null && !(stored instanceof Node)) {
      warnOfMisfit(stored);
    }
    return inner(home().member(property.name()), owner.typeOf(property.name()), this::path);
  }

  public ItemsCursor items() {
    Object stored = stored();
    if (stored != null && !(stored instanceof ItemList) && !stored.equals(List.of())) {
      warnOfMisfit(stored);
    }
    return new ItemsCursor(this);
  }

  /** Sets it for a field or a command, from anything that its type can read. */
  public void assign(Object given) {
    requireAssignable();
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

  /** Makes it read as a value while it is unset. */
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

  /** Sets it for code, which may also set what is read-only. */
  void write(Object given) {
    owner.store().requireWritable(() -> "set " + path());
    if (Schema.isStructure(property)) {
      Structures.write(this, given);
      return;
    }
    Object value = Conversion.toStored(this, given);
    if (property.getter().isPresent()) {
      updating(() -> callSetter(property, value));
    } else {
      Object distinct = distinct(value);
      change(node -> node.with(property.name(), distinct));
    }
  }

  /** Edits the node that holds the value. */
  void change(UnaryOperator<Node> edit) {
    owner.store().requireWritable(() -> "change " + path());
    updating(() -> owner.store().update(home(), edit));
  }

  /** Where the value lies: a document's interface state is kept outside it. */
  Location home() {
    if (!property.has(PropertyInfo.Flag.INTERFACE_STATE)
        || !owner.location().isIn(Store.DOCUMENT)) {
      return owner.location();
    }
    // Fails if the item is gone, which its mirror cannot tell.
    var unused = owner.stored();
    return state();
  }

  Cursor inner(Location location, String type, Supplier<String> path) {
    return new Cursor(
        owner.store(),
        owner.tree(),
        location,
        owner.schema().inside(property),
        type,
        path,
        isReadOnly());
  }

  private Location state() {
    return owner.location().mirror().member(STATE);
  }

  private void pinStored(Object value) {
    owner.store().note(state(), node -> node.with(PINNED + property.name(), value));
  }

  private @Nullable Object pinned() {
    return owner.store().get(state()).get(PINNED + property.name());
  }

  /** What it reads as while it is unset, in its stored form. */
  public Object defaultValue() {
    // Only a call's arguments are pinned with no computed default: to their last-used values.
    if (property.defaultSource().isPresent() || owner.isArguments()) {
      Object pinned = pinned();
      Object value = pinned == null ? null : Conversion.fit(this, pinned);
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

  private Object distinct(Object value) {
    return property.has(PropertyInfo.Flag.UNIQUE) && home() instanceof Location.Item item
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
            ? (T) owner.tree().at(item)
            : Conversion.toJava(declared, value);
    acting(context -> setter.set(context, owner, typed));
  }

  /** Makes a change, and then calls back if the value differs. Both stay, or neither does. */
  private void updating(Runnable change) {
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
                        () -> acting(context -> property.update().get().accept(context, owner)));
              }
              return true;
            });
  }

  /** Something that is equal until what is set changes, and is cheap even for a collection. */
  public Object stamp() {
    return Schema.isStructure(property) ? Optional.ofNullable(stored()) : plain();
  }

  private Object compute(BiFunction<Context, Values, ?> source) {
    return reading(
        context ->
            Conversion.toStored(
                this, requireNonNull(source.apply(context, owner), "it computed null")));
  }

  private <R> R reading(Function<Context, R> code) {
    return owner.tree().store().reading(() -> attributed(code));
  }

  private void acting(Consumer<Context> code) {
    attributed(
        context -> {
          code.accept(context);
          return true;
        });
  }

  private <R> R attributed(Function<Context, R> code) {
    SchemaOwner author = owner.schema().author();
    try {
      return code.apply(owner.tree().scope().contextFor(author));
    } catch (MortiseException forTheUser) {
      throw forTheUser;
    } catch (Throwable thrown) {
      throw author.fault(thrown);
    }
  }

  private void warnOfMisfit(Object stored) {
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
