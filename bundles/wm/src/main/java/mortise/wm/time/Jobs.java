package mortise.wm.time;

import static java.util.Objects.requireNonNull;

import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mortise.api.context.Action;
import mortise.api.context.Context;
import mortise.api.context.Job;
import mortise.api.context.MortiseException;
import mortise.api.context.Registration;
import mortise.api.operator.Result;
import mortise.checkpoint.ThreadStop;
import mortise.data.tree.Change;
import mortise.data.tree.Store;
import mortise.data.tree.UndoHistory;
import mortise.wm.call.JobWaiter;
import mortise.wm.call.LastOperation;
import mortise.wm.call.OperatorStack;
import mortise.wm.loop.MainLoop;
import mortise.wm.loop.Redraws;
import mortise.wm.loop.Reports;
import mortise.wm.registry.Debugger;
import mortise.wm.registry.Owner;
import mortise.wm.transaction.CallTicket;
import mortise.wm.transaction.Clock;
import mortise.wm.transaction.HistoryEvents;
import mortise.wm.transaction.Transactions;

/** Runs jobs, each on a thread of its own, and applies their results on the main loop. */
public final class Jobs implements JobWaiter {
  /** How long a cancelled job may take to end by itself. */
  private static final Duration CANCEL_GRACE = Duration.ofSeconds(10);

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
  private final LastOperation lastOperation;
  private final List<Task> tasks = new ArrayList<>();
  private final List<JobProgress> hostWork = new ArrayList<>();

  /**
   * The call whose job is having its result applied, or 0. A job that this result starts belongs to
   * the same call.
   */
  private long applying;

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
      Timers timers,
      LastOperation lastOperation) {
    this.lastOperation = lastOperation;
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
    lastOperation.jobStarted(task.call);
    transactions.onRollback(task::cancel);
    transactions.startJob(task::begin, task.done);
    return task;
  }

  /**
   * Runs work, waits for the jobs that it started, and applies their results in the open
   * transaction.
   */
  public <T> T runAndAwaitJobs(Supplier<T> work) {
    return runAndAwaitJobs(work, result -> true);
  }

  @Override
  public Result finishWithJobs(Supplier<Result> code) {
    return runAndAwaitJobs(code, Result.FINISHED::equals);
  }

  private <T> T runAndAwaitJobs(Supplier<T> work, Predicate<T> waits) {
    List<Task> earlier = List.copyOf(tasks);
    T result = work.get();
    if (!waits.test(result)) {
      return result;
    }
    Supplier<Optional<Task>> started =
        () -> tasks.stream().filter(task -> !earlier.contains(task)).findFirst();
    for (Optional<Task> next = started.get(); next.isPresent(); next = started.get()) {
      next.get().finishNow();
    }
    return result;
  }

  /** Returns the running jobs, oldest first. */
  public List<Status> running() {
    return all().stream().map(JobProgress::status).toList();
  }

  /**
   * Lists work of the host's own among the jobs, until {@link #unlist} is called. Cancelling such
   * work only tells it to stop, and the work itself reports how it has ended.
   */
  public JobProgress list(String label) {
    var progress = new JobProgress(label, true, redraws, reports);
    hostWork.add(progress);
    return progress;
  }

  public void unlist(JobProgress progress) {
    hostWork.remove(progress);
    redraws.request();
  }

  List<JobProgress> all() {
    return Stream.concat(hostWork.stream(), tasks.stream().map(task -> task.progress)).toList();
  }

  /** Whether an add-on has a job that is not among the given ones. */
  boolean hasOtherThan(List<JobProgress> known) {
    return tasks.stream().anyMatch(task -> !known.contains(task.progress));
  }

  /** Cancels all but the given jobs, and does not tell the user. */
  void cancelAllBut(List<JobProgress> kept) {
    hostWork.stream().filter(work -> !kept.contains(work)).forEach(JobProgress::cancel);
    tasks.stream().filter(task -> !kept.contains(task.progress)).toList().forEach(Task::cancel);
  }

  /** Cancels the jobs whose labels match, and tells the user. */
  public void cancel(Predicate<String> label) {
    hostWork.stream()
        .filter(work -> label.test(work.status().label()))
        .forEach(JobProgress::cancel);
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

  /** Stops a cancelled job's thread if it does not end by itself. */
  private void stopLater(Thread cancelled) {
    // A thread refers to the classes that created it, so it is not kept alive meanwhile.
    var thread = new WeakReference<>(cancelled);
    var unused =
        clock.afterRealTime(
            CANCEL_GRACE,
            () ->
                Optional.ofNullable(thread.get())
                    .filter(left -> left.isAlive() && !Debugger.mayBeAttached())
                    .ifPresent(ThreadStop::begin));
  }

  private final class Task implements Registration {
    private final Owner owner;
    private final String label;
    private final Thread thread;
    private final JobProgress progress;
    private final CompletableFuture<Boolean> done = new CompletableFuture<>();
    private final CompletableFuture<Action> result = new CompletableFuture<>();
    private final Supplier<List<CallTicket>> tickets = operatorStack.replayedTickets();

    private final long call =
        operatorStack.depth() > 0 ? operatorStack.outermostSerial() : applying;

    /** The document and the length of its history when the job began. */
    private Object historyAtStart = "";

    Task(Owner owner, String label, Job job, Context snapshot) {
      this.owner = owner;
      this.label = label;
      this.progress = new JobProgress(label, false, redraws, reports);
      this.thread =
          MainLoop.threadsNamed("mortise-job " + label).newThread(() -> work(job, snapshot));
    }

    @Override
    public void cancel() {
      store.requireOwningThread();
      if (leave()) {
        progress.cancel();
        thread.interrupt();
        stopLater(thread);
        tickets.get().forEach(CallTicket::jobDisturbed);
        redraws.request();
        done.complete(false);
      }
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
                cancellableWait.showProgress(progress.status().percent());
              }
            } catch (InterruptedException e) {
              Thread.currentThread().interrupt();
            }
            return true;
          });
      if (!result.isDone()) {
        throw new MortiseException(label + " was stopped.");
      }
      leave();
      done.complete(true);
      try {
        timers.runInOpenTransaction(owner, label, MainLoop.join(result));
      } catch (MortiseException failure) {
        throw owner.builtIn() ? failure : operatorStack.markAttributed(failure);
      }
    }

    /** Takes the job off the list, and returns whether it was on it. */
    private boolean leave() {
      boolean listed = tasks.remove(this);
      if (listed) {
        lastOperation.jobEnded(call);
      }
      return listed;
    }

    private Object historyState() {
      return List.of(history.present(), history.size());
    }

    private void work(Job job, Context snapshot) {
      try {
        Thread.currentThread().setContextClassLoader(owner.classLoader());
        result.complete(requireNonNull(job.run(snapshot, progress), "it returned null"));
      } catch (MortiseException forTheUser) {
        result.completeExceptionally(
            owner.builtIn()
                ? forTheUser
                : new MortiseException(
                    label + " of " + owner + ": " + forTheUser.getMessage(), forTheUser));
      } catch (Throwable thrown) {
        result.completeExceptionally(progress.isCancelled() ? thrown : owner.fault(label, thrown));
      }
    }

    private void end() {
      if (leave()) {
        redraws.request();
        var unused =
            result
                .thenCompose(this::apply)
                .handle(
                    (outcome, failure) ->
                        failure == null
                            ? done.complete(true)
                            : done.completeExceptionally(failure));
      }
    }

    private CompletableFuture<?> apply(Action action) {
      applying = call;
      try {
        return timers.runInOwnTransaction(owner, label, action, this::record);
      } finally {
        applying = 0;
      }
    }

    /**
     * Makes an undo step of the job's result. Replaying the call that started the job gives the
     * same result, unless other undo steps were made while the job ran. In that case, or if no
     * listener replays the call, the change is also announced by itself.
     */
    private void record(Change change) {
      Object sourceBefore = history.source();
      if (!tickets.get().isEmpty() && (change.isEmpty() || historyAtStart.equals(historyState()))) {
        history.push(label, new Object(), change);
      } else {
        tickets.get().forEach(CallTicket::jobDisturbed);
        historyEvents.pushWithoutCall(label, new Object(), change);
      }
      lastOperation.addResultOfJob(call, sourceBefore, !change.isEmpty());
    }
  }
}
