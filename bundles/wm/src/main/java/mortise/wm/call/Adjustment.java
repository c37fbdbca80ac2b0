package mortise.wm.call;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import mortise.api.operator.Call;
import mortise.api.operator.Operator;
import mortise.data.property.Cursor;
import mortise.data.property.PathTarget;
import mortise.data.property.PropertyCell;
import mortise.data.property.Structures;
import mortise.data.tree.Node;
import mortise.wm.registry.Contribution;

/**
 * Exposes the last operation's arguments at the path {@code last_operation}, so that fields, lists
 * and commands can change them like any other value.
 */
public final class Adjustment {
  /** The first name in the paths of these arguments. */
  public static final String PATH = "last_operation";

  // The depth is limited because after a reload a macro may contain itself.
  private static final int MAX_MACRO_DEPTH = 5;

  private final Contribution<Operator> operator;
  private final Cursor values;
  private final Node before;
  private final Map<String, Adjustment> steps = new LinkedHashMap<>();

  private Adjustment(
      OperatorCatalog operators,
      Contribution<Operator> operator,
      Call call,
      String path,
      int depth) {
    var arguments = operators.argumentsOf(operator);
    arguments.offer(call.arguments(), true);
    // Update callbacks run later, when the changed values are given to the operator.
    arguments.values().store().updates().switchOff();
    this.operator = operator;
    this.values = arguments.values().at(path);
    this.before = values.stored();
    if (depth < MAX_MACRO_DEPTH) {
      MacroSteps.of(operator)
          .forEach(
              (key, step) ->
                  of(
                          operators,
                          MacroSteps.complete(key, step, call.arguments()),
                          path + "." + key,
                          depth + 1)
                      .ifPresent(inner -> steps.put(key, inner)));
    }
  }

  /** Returns the adjustment of a call; empty if its operator no longer exists. */
  static Optional<Adjustment> of(OperatorCatalog operators, Call call) {
    return of(operators, call, PATH, 1);
  }

  private static Optional<Adjustment> of(
      OperatorCatalog operators, Call call, String path, int depth) {
    return operators
        .find(call.operator())
        .map(operator -> new Adjustment(operators, operator, call, path, depth));
  }

  public Contribution<Operator> operator() {
    return operator;
  }

  public Cursor values() {
    return values;
  }

  /** Returns the adjustments of a macro's steps; none for another operator. */
  public List<Adjustment> steps() {
    return List.copyOf(steps.values());
  }

  PathTarget place() {
    if (steps.isEmpty()) {
      return new PathTarget.Group(values);
    }
    var members = new LinkedHashMap<>(PathTarget.membersOf(values).members());
    steps.forEach((key, step) -> members.put(key, step::place));
    return new PathTarget.Struct(members, Set.of());
  }

  /** The arguments that have been changed, as {@code ed.adjust} takes them. */
  Map<String, Object> edits() {
    var edits = new LinkedHashMap<String, Object>();
    for (PropertyCell cell : values.cells()) {
      if (!Objects.equals(cell.stored(), before.get(cell.property().name()))) {
        edits.put(cell.property().name(), Structures.exportWhole(cell));
      }
    }
    steps.forEach(
        (key, step) -> step.edits().forEach((name, value) -> edits.put(key + "." + name, value)));
    return edits;
  }
}
