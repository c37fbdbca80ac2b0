package mortise.wm.time;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import mortise.api.context.MortiseException;
import mortise.data.tree.UndoHistory;
import mortise.wm.loop.MainLoop;
import mortise.wm.registry.HangDetector;
import mortise.wm.transaction.Clock;
import org.jspecify.annotations.Nullable;

/**
 * Stops commands that run too long, for {@code run --timeout}. A request to the life cycle of
 * add-ons is left to finish, since it has limits of its own and is all or nothing.
 */
public final class CommandTimeLimit {
  private static final long PAUSE_MILLIS = 20;

  private final MainLoop loop;
  private final Clock clock;
  private final HangDetector hangs;
  private final UndoHistory history;
  private final Jobs jobs;
  private final List<CompletableFuture<?>> waits = new ArrayList<>();
  private IntConsumer undoTo = position -> {};
  private volatile @Nullable Duration limit;
  private volatile String reason = "";

  /** The command whose own transaction is open. */
  private volatile @Nullable Command uncommitted;

  public CommandTimeLimit(
      MainLoop loop, Clock clock, HangDetector hangs, UndoHistory history, Jobs jobs) {
    this.loop = loop;
    this.clock = clock;
    this.hangs = hangs;
    this.history = history;
    this.jobs = jobs;
  }

  /** Sets what undoes up to a position in the history. */
  public void undoWith(IntConsumer undo) {
    undoTo = undo;
  }

  /** Sets the limit for all later commands. Any thread may call this. */
  public void set(Duration longest) {
    reason =
        "at the time limit of "
            + BigDecimal.valueOf(longest.toMillis(), 3).stripTrailingZeros().toPlainString()
            + " s";
    limit = longest;
    hangs.limitCalls(
        longest,
        reason,
        () -> Optional.ofNullable(uncommitted).filter(Command::isOverdue).isPresent());
  }

  public boolean isSet() {
    return limit != null;
  }

  /** Lets the limit end a wait of the running command. */
  public void covers(CompletableFuture<?> wait) {
    if (isSet()) {
      waits.add(wait);
    }
  }

  /** Refuses to commit a command that is over its time. Call this before each commit. */
  public void beforeCommit() {
    Command command = uncommitted;
    uncommitted = null;
    if (command != null && hangs.timeouts() != command.earlierTimeouts) {
      throw command.failure();
    }
  }

  /** Runs a command within the limit, and waits for it. Call this from outside the main loop. */
  public void run(String name, Supplier<CompletableFuture<?>> call) {
    CompletableFuture<Command> begun =
        CompletableFuture.supplyAsync(() -> new Command(name, call), loop);
    CompletableFuture<?> done = begun.thenCompose(command -> command.done);
    while (!isDoneSoon(done)) {
      if (hangs.stuck().isPresent()) {
        throw new MortiseException(
            name + " could not be stopped " + reason + ", so no further command can run.");
      }
      if (begun.isDone() && MainLoop.join(begun).isOverdue()) {
        clock.soon(MainLoop.join(begun)::stopEffects);
      }
    }
    Command command = MainLoop.join(begun);
    if (command.hasStoppedJobs) {
      // The next command must find this one undone.
      loop.run(() -> {});
      throw command.failure();
    }
    var unused = MainLoop.join(done);
    if (hangs.timeouts() != command.earlierTimeouts) {
      throw new MortiseException("Code that ran during " + name + " was stopped " + reason + ".");
    }
  }

  private static boolean isDoneSoon(CompletableFuture<?> work) {
    return MainLoop.join(
        work.handle((result, failure) -> true)
            .completeOnTimeout(false, PAUSE_MILLIS, TimeUnit.MILLISECONDS));
  }

  private final class Command {
    final String name;
    final long deadline = System.nanoTime() + requireNonNull(limit).toNanos();
    final int earlierTimeouts = hangs.timeouts();
    final List<JobProgress> earlierJobs = jobs.all();
    final CompletableFuture<?> done;

    /** Identifies the undo step that the command has made, if it has made one. */
    final Optional<Object> step;

    volatile boolean hasStoppedJobs;

    /** Runs the command's transaction. Call this on the main loop. */
    Command(String name, Supplier<CompletableFuture<?>> call) {
      this.name = name;
      Object before = history.source();
      waits.clear();
      uncommitted = this;
      try {
        done = call.get();
      } finally {
        uncommitted = null;
      }
      step = Optional.of(history.source()).filter(after -> !after.equals(before));
    }

    boolean isOverdue() {
      return System.nanoTime() - deadline > 0;
    }

    /** Ends the command's jobs and waits, and takes back what it did before it started a job. */
    void stopEffects() {
      if (done.isDone()) {
        return;
      }
      List.copyOf(waits).forEach(wait -> wait.completeExceptionally(failure()));
      // Cancelling the job completes the command, whose caller then reads this flag.
      hasStoppedJobs = jobs.hasOtherThan(earlierJobs);
      jobs.cancelAllBut(earlierJobs);
      if (hasStoppedJobs && step.equals(Optional.of(history.source())) && history.position() > 0) {
        undoTo.accept(history.position() - 1);
        history.discardRedoSteps();
      }
    }

    MortiseException failure() {
      return new MortiseException(
          name + " was stopped " + reason + ". Its changes were rolled back.");
    }
  }
}
