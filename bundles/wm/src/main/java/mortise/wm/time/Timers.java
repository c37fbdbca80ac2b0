package mortise.wm.time;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import mortise.api.context.Action;
import mortise.api.context.Registration;
import mortise.data.tree.Change;
import mortise.data.tree.Store;
import mortise.wm.call.OperatorStack;
import mortise.wm.loop.MainLoop;
import mortise.wm.loop.Reports;
import mortise.wm.model.Overrides;
import mortise.wm.registry.Owner;
import mortise.wm.state.Contexts;
import mortise.wm.transaction.Clock;
import mortise.wm.transaction.HistoryEvents;
import mortise.wm.transaction.Transactions;

/** The add-ons' timers, and the actions that they post. */
public final class Timers {
  private final MainLoop loop;
  private final Reports reports;
  private final Store store;
  private final Contexts contexts;
  private final Transactions transactions;
  private final HistoryEvents historyEvents;
  private final Clock clock;
  private final OperatorStack operatorStack;
  private final Set<Timer> active = new HashSet<>();

  public Timers(
      MainLoop loop,
      Reports reports,
      Store store,
      Contexts contexts,
      Transactions transactions,
      HistoryEvents historyEvents,
      Clock clock,
      OperatorStack operatorStack) {
    this.loop = loop;
    this.reports = reports;
    this.store = store;
    this.contexts = contexts;
    this.transactions = transactions;
    this.historyEvents = historyEvents;
    this.clock = clock;
    this.operatorStack = operatorStack;
  }

  /** Starts a timer once the open transaction has committed. */
  public Registration start(Owner owner, Duration delay, boolean repeats, Action action) {
    var timer = new Timer(owner, repeats ? Clock.requireInterval(delay) : delay, repeats, action);
    active.add(timer);
    operatorStack.markUnreplayable();
    transactions.onRollback(timer::cancel);
    transactions.onCommit(timer::schedule);
    return timer;
  }

  /**
   * Queues an action to run on the main loop in a transaction of its own. Any thread may call this.
   */
  public void post(Owner owner, Action action) {
    if (loop.isCurrent()) {
      operatorStack.markUnreplayable();
    }
    clock.soon(
        () -> {
          if (owner.isRunning()) {
            reports.ifItFails(
                runInOwnTransaction(
                    owner,
                    "A posted action",
                    action,
                    change -> historyEvents.pushWithoutCall(owner.name(), new Object(), change)));
          }
        });
  }

  public void cancelThoseOf(Owner owner) {
    List.copyOf(active).stream().filter(timer -> timer.owner.equals(owner)).forEach(Timer::cancel);
  }

  /** Runs an action in a transaction of its own. */
  CompletableFuture<?> runInOwnTransaction(
      Owner owner, String part, Action action, Consumer<Change> record) {
    return transactions.outermost(() -> runInOpenTransaction(owner, part, action), record);
  }

  void runInOpenTransaction(Owner owner, String part, Action action) {
    owner.run(part, () -> action.run(contexts.of(owner, Overrides.NONE)));
  }

  private final class Timer implements Registration {
    private final Owner owner;
    private final Duration delay;
    private final boolean repeats;
    private final Action action;
    private final Object source = new Object();
    private Registration scheduled = () -> {};

    Timer(Owner owner, Duration delay, boolean repeats, Action action) {
      this.owner = owner;
      this.delay = delay;
      this.repeats = repeats;
      this.action = action;
    }

    @Override
    public void cancel() {
      store.requireOwningThread();
      if (active.remove(this)) {
        operatorStack.markUnreplayable();
      }
      scheduled.cancel();
    }

    void schedule() {
      if (active.contains(this)) {
        scheduled = clock.after(delay, this::fire);
      }
    }

    private void fire() {
      CompletableFuture<?> done =
          runInOwnTransaction(
              owner,
              "A timer",
              action,
              change -> historyEvents.pushWithoutCall(owner.name(), source, change));
      if (repeats && !done.isCompletedExceptionally()) {
        schedule();
      } else {
        cancel();
      }
      reports.ifItFails(done);
    }
  }
}
