package mortise.wm.call;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.data.tree.UndoHistory;
import mortise.wm.model.CommandText;
import mortise.wm.model.Overrides;
import mortise.wm.transaction.Transactions;

/**
 * Remembers the user's last operation, so that it can be adjusted or repeated, and each operator's
 * last-used arguments. All of this is plain data, so it survives the reload of an add-on.
 */
public final class LastOperation {
  /**
   * A finished call.
   *
   * @param repeatCall the call without its computed defaults, which a repeat computes again
   * @param withoutSecrets the call without its passwords; empty if the whole call is kept out of
   *     the record
   * @param historySource the {@link UndoHistory#source} just after the call, which shows whether
   *     the history has moved since
   * @param steps how many undo steps the call and its jobs have made
   * @param serial the number of the run
   */
  record Operation(
      Call call,
      Call repeatCall,
      Optional<Call> withoutSecrets,
      Overrides overrides,
      Object historySource,
      int steps,
      boolean hasEffects,
      boolean replayable,
      long serial) {}

  private final UndoHistory history;
  private final Transactions transactions;
  private final Map<String, Map<String, Object>> remembered = new HashMap<>();
  private final Map<String, Call> latest = new HashMap<>();

  /** How many jobs are running, by the number of the run that started them. */
  private final Map<Long, Integer> runningJobs = new HashMap<>();

  private Optional<Operation> last = Optional.empty();

  public LastOperation(UndoHistory history, Transactions transactions) {
    this.history = history;
    this.transactions = transactions;
  }

  public Optional<Call> adjustable() {
    return whyNotAdjustable().isPresent() ? Optional.empty() : last.map(Operation::call);
  }

  public Optional<String> whyNotAdjustable() {
    return whyNotRepeatable()
        .or(
            () ->
                last.flatMap(
                    operation -> {
                      String id = operation.call().operator();
                      if (runningJobs.containsKey(operation.serial())) {
                        return Optional.of(id + " is still running.");
                      }
                      if (!operation.historySource().equals(history.source())
                          || history.position() < operation.steps()) {
                        return Optional.of("The document has changed since " + id + " ran.");
                      }
                      return operation.hasEffects()
                          ? Optional.of(id + " started something that undo cannot take back.")
                          : Optional.empty();
                    }));
  }

  public Optional<String> whyNotRepeatable() {
    return last.isEmpty() ? Optional.of("No operator has run yet.") : Optional.empty();
  }

  /** Returns the last operation as command text, without passwords; empty if there is none. */
  public String command() {
    return last.flatMap(Operation::withoutSecrets).map(CommandText::format).orElse("");
  }

  /** An operator's latest call, without its passwords. */
  public Optional<Call> latestOf(String operator) {
    return Optional.ofNullable(latest.get(operator));
  }

  public void jobStarted(long run) {
    runningJobs.merge(run, 1, Integer::sum);
  }

  public void jobEnded(long run) {
    runningJobs.computeIfPresent(run, (key, count) -> count > 1 ? count - 1 : null);
  }

  /**
   * Makes a job's result part of the last operation, if that started the job and nothing has come
   * between them. Call this as the result commits.
   *
   * @param sourceBefore the {@link UndoHistory#source} before the result's undo step
   */
  public void addResultOfJob(long run, Object sourceBefore, boolean madeStep) {
    last =
        last.map(
            old ->
                old.serial() != run || !old.historySource().equals(sourceBefore)
                    ? old
                    : new Operation(
                        old.call(),
                        old.repeatCall(),
                        old.withoutSecrets(),
                        old.overrides(),
                        history.source(),
                        old.steps() + (madeStep ? 1 : 0),
                        old.hasEffects() || transactions.hasEffects(),
                        old.replayable(),
                        run));
  }

  Optional<Operation> operation() {
    return last;
  }

  Map<String, Object> remembered(String operator) {
    return remembered.getOrDefault(operator, Map.of());
  }

  void record(OperatorRun run, Call call, boolean changed) {
    Call repeatCall = run.arguments.toCall(false);
    Overrides location = run.overrides.locationOnly();
    last =
        Optional.of(
            new Operation(
                call,
                repeatCall,
                Optional.of(run.arguments.withoutSecrets(call)).filter(shown -> run.logged),
                location,
                history.source(),
                changed ? 1 : 0,
                transactions.hasEffects(),
                run.replayable,
                run.serial));
    if (!run.isUtility()) {
      remembered.put(call.operator(), run.arguments.toRemember(repeatCall));
      latest.put(call.operator(), run.arguments.withoutSecrets(repeatCall));
    }
  }

  /**
   * Returns the last operation, or throws if it cannot be adjusted. The poll has checked this
   * already, but a timer or handler that asked for the adjustment may have made an undo step since.
   */
  Operation requireAdjustable() {
    whyNotAdjustable()
        .ifPresent(
            reason -> {
              throw new MortiseException("Cannot run ed.adjust: " + reason);
            });
    return last.orElseThrow();
  }
}
