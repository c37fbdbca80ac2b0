package mortise.wm.call;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
import mortise.wm.registry.Contribution;

/** The arguments of one call: checked going in, and plain data again coming out. */
public final class Arguments {
  private record ValueAtStart(Optional<Object> stored, Object exported) {}

  private final String operator;
  private final Cursor values;
  private final boolean takesAny;
  private final Set<String> steps;

  /**
   * What is meant for a macro's steps. It is checked when they run, since it may name what earlier
   * ones make.
   */
  private final Map<String, Object> forwarded = new LinkedHashMap<>();

  private final Set<String> secrets = new HashSet<>();
  private final Map<String, ValueAtStart> atStart = new HashMap<>();

  /** Arguments with none given yet. */
  Arguments(Contribution<Operator> contribution, Cursor values) {
    this.operator = contribution.id();
    this.values = values;
    this.takesAny = contribution.instance() instanceof TakesAnyArguments;
    this.steps = MacroSteps.of(contribution).keySet();
    values.cells().stream()
        .filter(cell -> isSecret(cell.property()))
        .forEach(cell -> secrets.add(cell.property().name()));
  }

  /** Whether a property holds a password. */
  public static boolean isSecret(Property<?> property) {
    return Schema.holds(property, part -> part.has(PropertyInfo.Flag.PASSWORD));
  }

  public Cursor values() {
    return values;
  }

  /** What is meant for another operator. */
  public Map<String, Object> forwarded() {
    return Collections.unmodifiableMap(forwarded);
  }

  /** Takes values that may be out of date, and leaves out those that no longer fit. */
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
   * Takes a call's values. No update callback runs, so a logged call gives the same arguments
   * again.
   */
  void give(Map<String, Object> given) {
    values.store().updates().without(() -> edit(given));
  }

  /**
   * Changes values as the user would. They go in the order declared, since one's items may depend
   * on another.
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
  Optional<Property<?>> lacking() {
    for (PropertyCell cell : values.cells()) {
      if (cell.property().has(PropertyInfo.Flag.REQUIRED) && !cell.isSet()) {
        return Optional.of(cell.property());
      }
    }
    return Optional.empty();
  }

  /** Notes the paths of items as they are before the operator renames or removes any. */
  void begin() {
    lacking()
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
   * The call that gives these arguments again.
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

  /** A call without what would give a password away. */
  Call withoutSecrets(Call call) {
    if (secrets.isEmpty()) {
      return call;
    }
    var open = new LinkedHashMap<>(call.arguments());
    open.keySet()
        .removeIf(
            name ->
                secrets.stream()
                    .anyMatch(
                        secret ->
                            name.equals(secret)
                                || name.startsWith(secret + ".")
                                || name.startsWith(secret + "[")));
    return Call.of(call.operator()).setAll(open);
  }

  /** The part of a call that the next interactive one starts from. */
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

  /** Keeps what a macro's step ended with, in place of what it was given. */
  void recordStep(String key, Arguments step) {
    forwarded.keySet().removeIf(name -> rootOf(name).equals(key));
    step.toCall(true).arguments().forEach((name, value) -> forwarded.put(key + "." + name, value));
    step.secrets.forEach(name -> secrets.add(key + "." + name));
  }

  /** Throws if the operator has no such argument. */
  void requireKnown(String name) {
    String root = rootOf(name);
    if (!isForwarded(name) && !values.schema().properties().containsKey(root)) {
      List<String> known =
          Stream.concat(
                  values.schema().properties().keySet().stream(),
                  steps.stream().map(step -> step + ".NAME"))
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
    return takesAny || (name.contains(".") && steps.contains(rootOf(name)));
  }

  private void set(String name, Object value) {
    if (isForwarded(name)) {
      forwarded.remove(name);
      forwarded.put(name, value);
      return;
    }
    requireKnown(name);
    try {
      PathWalker.resolve(PathTarget.membersOf(values), name).assign(name, value);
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
