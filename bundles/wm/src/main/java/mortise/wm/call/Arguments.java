package mortise.wm.call;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.operator.Operator;
import mortise.api.property.Property;
import mortise.api.property.PropertyInfo;
import mortise.base.Messages;
import mortise.data.property.Cursor;
import mortise.data.property.PathTarget;
import mortise.data.property.PathWalker;
import mortise.data.property.PropertyCell;
import mortise.data.property.Schema;
import mortise.data.property.Structures;
import mortise.data.tree.Node;
import mortise.wm.registry.Contribution;

/**
 * The arguments of one operator call. Values are checked when they are set, and can be turned back
 * into a {@link Call} of plain data.
 */
public final class Arguments {
  private record ValueAtStart(Optional<Object> stored, Object exported) {}

  private final String operator;
  private final Cursor values;
  private final boolean takesAny;
  private final Set<String> stepKeys;

  /**
   * The arguments for a macro's steps or for another operator. They are not checked until that
   * operator runs, because they may name something that an earlier step creates.
   */
  private final Map<String, Object> forwarded = new LinkedHashMap<>();

  private final Set<String> secrets = new HashSet<>();
  private final Map<String, ValueAtStart> atStart = new HashMap<>();

  /** Creates the arguments with no value given yet. */
  Arguments(Contribution<Operator> contribution, Cursor values) {
    this.operator = contribution.id();
    this.values = values;
    this.takesAny = contribution.instance() instanceof TakesAnyArguments;
    this.stepKeys = MacroSteps.of(contribution).keySet();
    for (Property<?> property : values.schema().properties().values()) {
      if (isSecret(property)) {
        secrets.add(property.name());
      }
    }
  }

  /** Whether a property holds a password. */
  public static boolean isSecret(Property<?> property) {
    return Schema.holds(property, part -> part.has(PropertyInfo.Flag.PASSWORD));
  }

  public Cursor values() {
    return values;
  }

  /** Returns the arguments that are passed on to a macro's steps or to another operator. */
  public Map<String, Object> forwarded() {
    return Collections.unmodifiableMap(forwarded);
  }

  /**
   * Takes values from an earlier call, and skips any that are no longer valid. No update callback
   * runs.
   *
   * @param asSet whether the values count as given by the caller. Otherwise they act only as
   *     defaults, except for groups and collections, which are always set.
   */
  public void offer(Map<String, Object> older, boolean asSet) {
    values
        .store()
        .updates()
        .without(
            () -> {
              for (PropertyCell cell : values.cells()) {
                Object value = older.get(cell.property().name());
                try {
                  if (value != null && (asSet || Schema.isStructure(cell.property()))) {
                    cell.assign(value);
                  } else if (value != null) {
                    cell.pin(value);
                  }
                } catch (MortiseException outOfDate) {
                  cell.unset();
                }
              }
            });
  }

  /**
   * Sets a call's values. No update callback runs, so a recorded call gives the same arguments when
   * it is replayed.
   */
  void assign(Map<String, Object> given) {
    values.store().updates().without(() -> edit(given));
  }

  /**
   * Changes values as the user would, with update callbacks. They are set in the order of their
   * declaration, because the items of one enum may depend on another argument.
   */
  void edit(Map<String, Object> given) {
    if (given.size() < 2) {
      given.forEach(this::set);
      return;
    }
    List<String> declared = List.copyOf(values.schema().properties().keySet());
    given.keySet().stream()
        .sorted(
            Comparator.<String>comparingInt(name -> declared.indexOf(rootOf(name)))
                .thenComparing(name -> !declared.contains(name)))
        .forEach(name -> set(name, requireNonNull(given.get(name))));
  }

  /** The first required argument that has not been given. */
  Optional<Property<?>> firstMissing() {
    for (PropertyCell cell : values.cells()) {
      if (cell.property().has(PropertyInfo.Flag.REQUIRED)
          && (!cell.isSet()
              || (cell.property().kind() == PropertyInfo.Kind.REFERENCE
                  && cell.target().isEmpty()))) {
        return Optional.of(cell.property());
      }
    }
    return Optional.empty();
  }

  /**
   * Throws if a required argument is missing. Then notes the paths of the items that the arguments
   * refer to, before the operator can rename or remove any.
   */
  void begin() {
    firstMissing()
        .ifPresent(
            property -> {
              throw new MortiseException(
                  operator + " needs the argument " + Messages.quote(property) + ".");
            });
    for (PropertyCell cell : values.cells()) {
      if (cell.isSet() && holdsReference(cell.property())) {
        atStart.put(
            cell.property().name(),
            new ValueAtStart(Optional.ofNullable(cell.stored()), Structures.export(cell)));
      }
    }
  }

  /**
   * Returns a call that would give the operator the same arguments again.
   *
   * @param withComputed whether computed defaults are fixed at the values that they had
   */
  Call toCall(boolean withComputed) {
    var all = new LinkedHashMap<String, Object>();
    for (PropertyCell cell : values.cells()) {
      boolean computed = cell.property().defaultSource().isPresent();
      boolean pinned =
          cell.isPinned() && (!computed || (withComputed && !holdsReference(cell.property())));
      if (!cell.isReadOnly() && (cell.isSet() || pinned)) {
        ValueAtStart start = atStart.get(cell.property().name());
        all.put(
            cell.property().name(),
            start != null && start.stored().equals(Optional.ofNullable(cell.stored()))
                ? start.exported()
                : Structures.export(cell));
      }
    }
    all.putAll(forwarded);
    return Call.of(operator).setAll(all);
  }

  /**
   * Returns a call with the arguments that have changed since they were in an earlier state. The
   * others keep their spelling, even if they name something that this document lacks.
   */
  public Call withEditsSince(Node before, Call call) {
    var given = new LinkedHashMap<>(call.arguments());
    for (PropertyCell cell : values.cells()) {
      String name = cell.property().name();
      if (!Objects.equals(cell.stored(), before.get(name))) {
        given.keySet().removeIf(key -> !key.equals(name) && rootOf(key).equals(name));
        given.compute(name, (key, old) -> cell.isSet() ? Structures.export(cell) : null);
      }
    }
    return Call.of(call.operator()).setAll(given);
  }

  /** Returns the call without the arguments that hold passwords. */
  Call withoutSecrets(Call call) {
    if (secrets.isEmpty()) {
      return call;
    }
    var kept = new LinkedHashMap<>(call.arguments());
    kept.keySet()
        .removeIf(
            name ->
                secrets.stream()
                    .anyMatch(
                        secret ->
                            name.equals(secret)
                                || name.startsWith(secret + ".")
                                || name.startsWith(secret + "[")));
    return Call.of(call.operator()).setAll(kept);
  }

  /** Returns the arguments that the operator's next interactive call starts with. */
  Map<String, Object> toRemember(Call call) {
    var kept = new HashMap<>(call.arguments());
    kept.keySet()
        .removeIf(
            name -> {
              Property<?> property = values.schema().properties().get(name);
              return property == null
                  || property.has(PropertyInfo.Flag.NOT_REMEMBERED)
                  || property.has(PropertyInfo.Flag.REQUIRED)
                  || property.defaultSource().isPresent()
                  || isSecret(property)
                  || holdsReference(property);
            });
    return kept;
  }

  /**
   * Replaces the arguments that were forwarded to a macro's step with the values that the step
   * ended with.
   */
  void recordStep(String key, Arguments step) {
    forwarded.keySet().removeIf(name -> rootOf(name).equals(key));
    step.toCall(true).arguments().forEach((name, value) -> forwarded.put(key + "." + name, value));
    step.secrets.forEach(name -> secrets.add(key + "." + name));
  }

  /** Throws unless a name is empty or that of an enum argument. */
  void requireSearchable(String name) {
    Property<?> property = values.schema().properties().get(name);
    if (!name.isEmpty() && (property == null || property.kind() != PropertyInfo.Kind.ENUM)) {
      throw new MortiseException("It has no enum argument " + Messages.quote(name) + " to search.");
    }
  }

  /** Throws if the operator has no such argument. */
  void requireKnown(String name) {
    String root = rootOf(name);
    if (!isForwarded(name) && !values.schema().properties().containsKey(root)) {
      List<String> known =
          Stream.concat(
                  values.schema().properties().keySet().stream(),
                  stepKeys.stream().map(step -> step + ".NAME"))
              .toList();
      throw new MortiseException(
          operator
              + " has no argument "
              + Messages.quote(name)
              + "."
              + Messages.suggest(root, known));
    }
  }

  private boolean isForwarded(String name) {
    return takesAny || (name.contains(".") && stepKeys.contains(rootOf(name)));
  }

  private void set(String name, Object value) {
    if (isForwarded(name)) {
      forwarded.remove(name);
      forwarded.put(name, value);
      return;
    }
    requireKnown(name);
    try {
      Property<?> whole = values.schema().properties().get(name);
      if (whole != null) {
        values.cell(whole).assign(value);
      } else {
        PathWalker.resolve(PathTarget.membersOf(values), name).assign(name, value);
      }
    } catch (MortiseException e) {
      throw new MortiseException("Cannot run " + operator + ": " + e.getMessage(), e);
    }
  }

  private static String rootOf(String name) {
    int end = 0;
    while (end < name.length() && name.charAt(end) != '.' && name.charAt(end) != '[') {
      end++;
    }
    return name.substring(0, end);
  }

  private static boolean holdsReference(Property<?> property) {
    return Schema.holds(property, part -> part.kind() == PropertyInfo.Kind.REFERENCE);
  }
}
