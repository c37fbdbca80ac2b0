package mortise.wm.time;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;
import mortise.api.context.Action;
import mortise.api.context.Context;
import mortise.api.context.Job;
import mortise.api.context.MortiseException;
import mortise.api.context.Progress;
import mortise.api.context.Registration;
import mortise.data.tree.Change;
import mortise.data.tree.Store;
import mortise.data.tree.UndoHistory;
import mortise.wm.call.OperatorStack;
import mortise.wm.loop.MainLoop;
import mortise.wm.loop.Redraws;
import mortise.wm.loop.Reports;
import mortise.wm.registry.Owner;
import mortise.wm.transaction.CallTicket;
import mortise.wm.transaction.Clock;
import mortise.wm.transaction.HistoryEvents;
import mortise.wm.transaction.Transactions;

/** Runs jobs, each on a thread of its own, and applies their results on the main loop. */
public final class Jobs {
  private static final long NANOS_BETWEEN_LINES = TimeUnit.SECONDS.toNanos(1);

  /** A job as the user sees it. */
  public record Status(String label, int percent) {}

  private final Redraws redraws;
  private final Reports reports;
  private final Store store;
  private final UndoHistory history;
  private final Transactions transactions;
  private final HistoryEvents historyEvents;
  private final Clock clock;
  private final OperatorStack operatorStack;
  private final CancellableWait cancellableWait;
  private final Timers timers;
  private final List<Task> tasks = new ArrayList<>();

  public Jobs(
      Redraws redraws,
      Reports reports,
      Store store,
      UndoHistory history,
      Transactions transactions,
      HistoryEvents historyEvents,
      Clock clock,
      OperatorStack operatorStack,
      CancellableWait cancellableWait,
      Timers timers) {
    this.redraws = redraws;
    this.reports = reports;
    this.store = store;
    this.history = history;
    this.transactions = transactions;
    this.historyEvents = historyEvents;
    this.clock = clock;
    this.operatorStack = operatorStack;
    this.cancellableWait = cancellableWait;
    this.timers = timers;
  }

  /**
   * Starts a job once the open transaction has committed. The command that started the job does not
   * complete until the job has ended.
   */
  public Registration start(Owner owner, String label, Job job, Context snapshot) {
    var task = new Task(owner, label, job, snapshot);
    tasks.add(task);
    transactions.onRollback(task::cancel);
    transactions.onCommit(task::begin);
    transactions.afterCommit(() -> task.done);
    return task;
  }

  /**
   * Runs work, waits for the jobs that it started, and applies their results in the open
   * transaction.
   */
  public <T> T runAndAwaitJobs(Supplier<T> work) {
    List<Task> earlier = List.copyOf(tasks);
    T result = work.get();
    Supplier<Optional<Task>> started =
        () -> tasks.stream().filter(task -> !earlier.contains(task)).findFirst();
    for (Optional<Task> next = started.get(); next.isPresent(); next = started.get()) {
      next.get().finishNow();
    }
    return result;
  }

  /** Returns the running jobs, oldest first. */
  public List<Status> running() {
    return tasks.stream().map(task -> new Status(task.label, task.percent)).toList();
  }

  /** Cancels the jobs whose labels match, and tells the user. */
  public void cancel(Predicate<String> label) {
    cancelWhere(task -> label.test(task.label));
  }

  public void cancelThoseOf(Owner owner) {
    cancelWhere(task -> task.owner.equals(owner));
  }

  private void cancelWhere(Predicate<Task> which) {
    for (Task task : tasks.stream().filter(which).toList()) {
      reports.info(task.label + " was cancelled.");
      task.cancel();
    }
  }

  private final class Task implements Registration, Progress {
    private final Owner owner;
    private final String label;
    private final Thread thread;
    private final CompletableFuture<Boolean> done = new CompletableFuture<>();
    private final CompletableFuture<Action> result = new CompletableFuture<>();
    private final Supplier<List<CallTicket>> tickets = operatorStack.replayedTickets();

    /** The document and the length of its history when the job began. */
    private Object historyAtStart = "";

    private volatile boolean cancelled;
    private volatile int percent;
    private long lastProgressLine = System.nanoTime() - NANOS_BETWEEN_LINES;

    Task(Owner owner, String label, Job job, Context snapshot) {
      this.owner = owner;
      this.label = label;
      this.thread =
          MainLoop.threadsNamed("mortise-job " + label).newThread(() -> work(job, snapshot));
    }

    @Override
    public void cancel() {
      store.requireOwningThread();
      if (tasks.remove(this)) {
        cancelled = true;
        thread.interrupt();
        tickets.get().forEach(CallTicket::jobDisturbed);
        redraws.request();
        done.complete(false);
      }
    }

    @Override
    public synchronized void report(double fraction) {
      if (cancelled) {
        throw new CancellationException();
      }
      int next = (int) (Math.max(0, Math.min(1, fraction)) * 100);
      if (next != percent) {
        percent = next;
        redraws.request();
        if (System.nanoTime() - lastProgressLine >= NANOS_BETWEEN_LINES) {
          lastProgressLine = System.nanoTime();
          reports.progress(label + ": " + next + "%");
        }
      }
    }

    @Override
    public boolean isCancelled() {
      return cancelled;
    }

    void begin() {
      if (tasks.contains(this)) {
        historyAtStart = historyState();
        var unused = result.whenCompleteAsync((action, failure) -> end(), clock::soon);
        thread.start();
      }
    }

    void finishNow() {
      thread.start();
      cancellableWait.run(
          label,
          () -> {
            try {
              while (!result.isDone() && !cancellableWait.isCancelled()) {
                thread.join(CancellableWait.PAUSE_MILLIS);
              }
            } catch (InterruptedException e) {
              Thread.currentThread().interrupt();
            }
            return true;
          });
      if (!result.isDone()) {
        throw new MortiseException(label + " was stopped.");
      }
      tasks.remove(this);
      done.complete(true);
      timers.runInOpenTransaction(owner, label, MainLoop.join(result));
    }

    private Object historyState() {
      return List.of(history.present(), history.size());
    }

    private void work(Job job, Context snapshot) {
      try {
        result.complete(requireNonNull(job.run(snapshot, this), "it returned null"));
      } catch (MortiseException forTheUser) {
        result.completeExceptionally(forTheUser);
      } catch (Throwable thrown) {
        result.completeExceptionally(cancelled ? thrown : owner.fault(label, thrown));
      }
    }

    private void end() {
      if (tasks.remove(this)) {
        redraws.request();
        var unused =
            result
                .thenCompose(
                    action -> timers.runInOwnTransaction(owner, label, action, this::record))
                .handle(
                    (outcome, failure) ->
                        failure == null
                            ? done.complete(true)
                            : done.completeExceptionally(failure));
      }
    }

    /**
     * Makes an undo step of the job's result. Replaying the call that started the job gives the
     * same result, unless other undo steps were made while the job ran. In that case, or if no
     * listener replays the call, the change is also announced by itself.
     */
    private void record(Change change) {
      if (!tickets.get().isEmpty() && (change.isEmpty() || historyAtStart.equals(historyState()))) {
        history.push(label, new Object(), change);
      } else {
        tickets.get().forEach(CallTicket::jobDisturbed);
        historyEvents.pushWithoutCall(label, new Object(), change);
      }
    }
  }
}
