package mortise.wm.document;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.DoubleConsumer;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.wm.loop.MainLoop;
import mortise.wm.time.CancellableWait;
import mortise.wm.time.JobProgress;
import mortise.wm.time.Jobs;

/**
 * Reads or writes a document on a thread of its own, so that the window stays alive. Use it on the
 * main loop.
 */
final class FileTask<T> {
  /** The work, which reports its progress in fractions. */
  interface Work<T> {
    T run(DoubleConsumer progress) throws IOException;
  }

  private final String label;
  private final Jobs jobs;
  private final JobProgress progress;
  private final CompletableFuture<T> result = new CompletableFuture<>();

  /**
   * Starts the work.
   *
   * @param label names the work, as in "Saving a.mortise"
   * @param refusal starts the message of a failure, as in "Cannot save a.mortise"
   */
  FileTask(Jobs jobs, String label, String refusal, Work<T> work) {
    this.label = label;
    this.jobs = jobs;
    this.progress = jobs.list(label);
    MainLoop.threadsNamed("mortise-file").newThread(() -> run(refusal, work)).start();
  }

  /** Completes on the task's thread when the work has ended. */
  CompletableFuture<?> ended() {
    return result.handle((value, failure) -> true);
  }

  /** Blocks for a time at most, and returns whether the work has ended. */
  boolean endsWithin(long millis) {
    try {
      var unused = ended().get(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException stopped) {
      progress.cancel();
    } catch (TimeoutException | ExecutionException notYet) {
      // The result says whether the work has ended.
    }
    return result.isDone();
  }

  /**
   * Blocks until the work has ended. The window shows the progress, and Escape cancels the work.
   */
  void await(CancellableWait wait) {
    var unused =
        wait.run(
            label,
            () -> {
              while (!endsWithin(CancellableWait.PAUSE_MILLIS)) {
                wait.showProgress(progress.status().percent());
                if (wait.isCancelled()) {
                  progress.cancel();
                }
              }
              return true;
            });
  }

  /**
   * Takes the task from the list of jobs, and returns its result or throws its failure. It must
   * have ended.
   */
  T finish() {
    jobs.unlist(progress);
    return MainLoop.join(result);
  }

  private void run(String refusal, Work<T> work) {
    try {
      result.complete(work.run(progress::report));
    } catch (IOException e) {
      result.completeExceptionally(
          new MortiseException(refusal + ": " + Messages.cause(e) + ".", e));
    } catch (CancellationException e) {
      result.completeExceptionally(new MortiseException(label + " was cancelled."));
    } catch (RuntimeException | Error e) {
      result.completeExceptionally(e);
    }
  }
}
