package mortise.wm.transaction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import mortise.api.context.Handler;
import mortise.api.context.MortiseException;
import mortise.api.context.Trigger;
import mortise.data.tree.Change;
import mortise.data.tree.Node;
import mortise.data.tree.Store;
import mortise.data.tree.UndoHistory;
import mortise.wm.loop.Reports;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import mortise.wm.state.Contexts;
import mortise.wm.state.PathResolver;

/**
 * Calls the {@link Handler} services. If a handler throws, only its own changes are rolled back.
 */
public final class Handlers {
  private static final int MAX_ROUNDS = 8;

  private final Reports reports;
  private final Registry registry;
  private final Store store;
  private final UndoHistory history;
  private final Contexts contexts;
  private final PathResolver paths;
  private final Transactions transactions;

  /** The handlers that have already run for {@link Trigger#ENABLE}. */
  private final Set<Contribution<?>> enabled = Collections.newSetFromMap(new WeakHashMap<>());

  /** The handlers that {@link #checkNewWatchers} has seen. */
  private final Set<Contribution<?>> checked = Collections.newSetFromMap(new WeakHashMap<>());

  public Handlers(
      Reports reports,
      Registry registry,
      Store store,
      UndoHistory history,
      Contexts contexts,
      PathResolver paths,
      Transactions transactions) {
    this.reports = reports;
    this.registry = registry;
    this.store = store;
    this.history = history;
    this.contexts = contexts;
    this.paths = paths;
    this.transactions = transactions;
  }

  /**
   * Runs the handlers of a trigger. Their changes amend the present state and make no undo step.
   */
  public void fire(Trigger trigger) {
    for (Contribution<Handler> handler : handlersOf(trigger)) {
      runInOwnTransaction(handler, trigger, history::amend);
    }
  }

  /**
   * Runs the {@link Trigger#ENABLE} handlers that have not run yet.
   *
   * @param asSteps whether each handler's change is an undo step; otherwise it amends the present
   *     state
   */
  public void fireEnable(boolean asSteps) {
    for (Contribution<Handler> handler : handlersOf(Trigger.ENABLE)) {
      if (enabled.add(handler)) {
        Consumer<Change> step =
            change -> history.push("Enable " + handler.owner().name(), new Object(), change);
        runInOwnTransaction(handler, Trigger.ENABLE, asSteps ? step : history::amend);
      }
    }
  }

  /**
   * Runs the handlers whose watched paths have changed since an earlier state, in the open
   * transaction. Handlers may change what others watch, so this repeats until nothing changes or a
   * limit is reached.
   */
  public void fireChanges(Node before) {
    var seen = new LinkedHashMap<Contribution<Handler>, Node>();
    registry.all(Role.HANDLER).stream()
        .filter(handler -> !handler.texts("paths").isEmpty())
        .forEach(handler -> seen.put(handler, before));
    var fired = new ArrayList<String>();
    for (int round = 0; round < MAX_ROUNDS; round++) {
      fired.clear();
      for (Map.Entry<Contribution<Handler>, Node> watch : seen.entrySet()) {
        Contribution<Handler> handler = watch.getKey();
        if (!watch.getValue().equals(store.snapshot())
            && !store
                .viewing(watch.getValue(), () -> watchedValues(handler))
                .equals(store.reading(() -> watchedValues(handler)))) {
          run(handler, Trigger.CHANGE);
          fired.add(handler.name() + " of " + handler.owner());
        }
        // A handler is not told of its own changes.
        watch.setValue(store.snapshot());
      }
      if (fired.isEmpty()) {
        return;
      }
    }
    reports.warn(
        "Handlers keep changing what others watch, and were cut off: "
            + String.join(", ", fired)
            + ".");
  }

  /**
   * Checks the watched paths of the handlers that have not been checked yet. A handler with a
   * misspelled path would otherwise silently never run.
   *
   * @param warn false to mark the handlers as checked without looking at their paths
   */
  public void checkNewWatchers(boolean warn) {
    for (Contribution<Handler> handler : registry.all(Role.HANDLER)) {
      for (String path :
          checked.add(handler) && warn ? handler.texts("paths") : List.<String>of()) {
        try {
          var unused = paths.resolve(contexts.of(handler), path);
        } catch (MortiseException absent) {
          reports.warn(
              handler.name()
                  + " of "
                  + handler.owner()
                  + " watches a path that leads nowhere now: "
                  + absent.getMessage());
        }
      }
    }
  }

  private List<Contribution<Handler>> handlersOf(Trigger trigger) {
    return registry.having(Role.HANDLER, "on", trigger.name());
  }

  private List<Object> watchedValues(Contribution<Handler> handler) {
    var stamps = new ArrayList<Object>();
    for (String path : handler.texts("paths")) {
      try {
        stamps.add(paths.resolve(contexts.of(handler), path).stamp());
      } catch (MortiseException absent) {
        // A path may lead nowhere for a while, as when there is no active object.
        stamps.add(Optional.empty());
      }
    }
    return stamps;
  }

  private void runInOwnTransaction(
      Contribution<Handler> handler, Trigger trigger, Consumer<Change> record) {
    reports.ifItFails(transactions.outermost(() -> run(handler, trigger), record));
  }

  private void run(Contribution<Handler> handler, Trigger trigger) {
    try {
      transactions.nested(
          () ->
              handler.use(
                  code -> {
                    code.handle(contexts.of(handler), trigger);
                    return true;
                  }));
    } catch (MortiseException fault) {
      registry.reportOnce(handler, fault);
    }
  }
}
