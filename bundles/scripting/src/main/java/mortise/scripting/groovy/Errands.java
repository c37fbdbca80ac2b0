package mortise.scripting.groovy;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import mortise.api.context.MortiseException;
import mortise.wm.time.CancellableWait;
import org.jspecify.annotations.Nullable;

/**
 * How a script's thread gets things done on the main loop, which waits for it inside the script's
 * transaction.
 */
final class Errands {
  private static final InheritableThreadLocal<Errands> CURRENT = new InheritableThreadLocal<>();

  private final BlockingQueue<Runnable> queue = new LinkedTransferQueue<>();
  private final Access access;
  private volatile boolean over;

  Errands(Access access) {
    this.access = access;
  }

  /**
   * On a script's thread. A failure comes with its message alone: its trace would hold on to an
   * add-on's classes.
   */
  static <T extends @Nullable Object> T ask(Function<Access, T> question) {
    Errands errands = CURRENT.get();
    if (errands == null) {
      throw new MortiseException("Only a running script can reach the document.");
    }
    var answer = new CompletableFuture<T>();
    errands.queue.add(
        () -> {
          try {
            answer.complete(question.apply(errands.access));
          } catch (RuntimeException e) {
            answer.completeExceptionally(
                new MortiseException(
                    e instanceof MortiseException known ? known.getMessage() : e.toString()));
          }
        });
    while (!errands.over) {
      try {
        return answer.get(1, TimeUnit.SECONDS);
      } catch (ExecutionException e) {
        // Made anew on this thread, whose stack has the script's line.
        throw new MortiseException(String.valueOf(requireNonNull(e.getCause()).getMessage()));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        break;
      } catch (TimeoutException stillBusy) {
        // The loop asks again whether the script is over.
      }
    }
    throw new CancellationException("The script is over.");
  }

  /** Makes them those of the calling thread, and of the threads that it starts. */
  void adopt() {
    CURRENT.set(this);
  }

  /** On the main loop: does the next one, if one comes soon. */
  void serve() throws InterruptedException {
    Runnable errand = queue.poll(CancellableWait.PAUSE_MILLIS, TimeUnit.MILLISECONDS);
    if (errand != null) {
      errand.run();
    }
  }

  void wake() {
    queue.add(() -> {});
  }

  void end() {
    over = true;
    queue.clear();
  }
}
