package mortise.wm.call;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import mortise.api.operator.Call;
import mortise.api.operator.Macro;
import mortise.api.operator.Operator;
import mortise.api.operator.Result;
import mortise.wm.registry.Contribution;

/** The steps of a {@link Macro}, and the names under which their arguments are given. */
public final class MacroSteps {
  private MacroSteps() {}

  /** Returns the steps by name, in order. The map is empty if the operator is not a macro. */
  public static Map<String, Call> of(Contribution<Operator> operator) {
    if (!(operator.instance() instanceof Macro macro)) {
      return Map.of();
    }
    var steps = new LinkedHashMap<String, Call>();
    for (Call step : operator.use(code -> List.copyOf(macro.steps()))) {
      String stem = step.operator().replaceAll("\\W", "_");
      String key = stem;
      for (int number = 2; steps.containsKey(key); number++) {
        key = stem + "_" + number;
      }
      steps.put(key, step);
    }
    return steps;
  }

  /**
   * Returns a step's call, with the macro's arguments named {@code key.NAME} added as {@code NAME}.
   */
  public static Call complete(String key, Call step, Map<String, Object> arguments) {
    var own = new LinkedHashMap<String, Object>();
    arguments.forEach(
        (name, value) -> {
          if (name.startsWith(key + ".")) {
            own.put(name.substring(key.length() + 1), value);
          }
        });
    return step.setAll(own);
  }

  /** Runs a macro's steps until one goes modal, or all are done. */
  static Result runRemaining(
      OperatorRun macro, RunFactory runs, Function<OperatorRun, Result> start) {
    List<Map.Entry<String, Call>> steps = List.copyOf(of(macro.operator).entrySet());
    while (macro.stepsDone < steps.size()) {
      String key = steps.get(macro.stepsDone).getKey();
      OperatorRun step = macro.inner;
      if (step == null) {
        step =
            runs.prepare(
                complete(key, steps.get(macro.stepsDone).getValue(), macro.arguments.forwarded()),
                macro.overrides,
                macro.event);
        step.awaitsJobs = true;
        Result result = start.apply(step);
        if (result != Result.FINISHED) {
          macro.inner = result == Result.RUNNING ? step : null;
          return result;
        }
      }
      macro.arguments.recordStep(key, step.arguments);
      macro.inner = null;
      macro.stepsDone++;
    }
    return Result.FINISHED;
  }
}
