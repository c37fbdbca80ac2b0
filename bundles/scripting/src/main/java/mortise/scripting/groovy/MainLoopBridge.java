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
 * Passes requests from a script's thread to the main loop. The main loop serves them inside the
 * script's transaction while it waits for the script to end.
 */
final class MainLoopBridge {
  private static final InheritableThreadLocal<MainLoopBridge> CURRENT =
      new InheritableThreadLocal<>();

  private final BlockingQueue<Runnable> queue = new LinkedTransferQueue<>();
  private final HostAccess access;
  private volatile boolean closed;

  MainLoopBridge(HostAccess access) {
    this.access = access;
  }

  /**
   * Runs a request on the main loop and waits for the answer. Call it on a script's thread. A
   * failure is thrown again with only its message, because its stack trace would keep an add-on's
   * classes in memory.
   */
  static <T extends @Nullable Object> T ask(Function<HostAccess, T> request) {
    MainLoopBridge bridge = CURRENT.get();
    if (bridge == null) {
      throw new MortiseException("Only a running script can reach the document.");
    }
    var answer = new CompletableFuture<T>();
    bridge.queue.add(
        () -> {
          try {
            answer.complete(request.apply(bridge.access));
          } catch (RuntimeException e) {
            answer.completeExceptionally(
                new MortiseException(
                    e instanceof MortiseException known ? known.getMessage() : e.toString()));
          }
        });
    while (!bridge.closed) {
      try {
        return answer.get(1, TimeUnit.SECONDS);
      } catch (ExecutionException e) {
        // The exception is created again on this thread, whose stack has the script's line.
        throw new MortiseException(String.valueOf(requireNonNull(e.getCause()).getMessage()));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        break;
      } catch (TimeoutException stillBusy) {
        // The loop checks again whether the script has ended.
      }
    }
    throw new CancellationException("The script is over.");
  }

  /** Makes this the bridge of the calling thread and of the threads that it starts. */
  void attachToThread() {
    CURRENT.set(this);
  }

  /** Runs the next request, if one arrives within a short pause. Call it on the main loop. */
  void serveNext() throws InterruptedException {
    Runnable request = queue.poll(CancellableWait.PAUSE_MILLIS, TimeUnit.MILLISECONDS);
    if (request != null) {
      request.run();
    }
  }

  void wake() {
    queue.add(() -> {});
  }

  void close() {
    closed = true;
    queue.clear();
  }
}
