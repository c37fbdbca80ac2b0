package mortise.wm.loop;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import mortise.api.context.MortiseException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The one thread that owns the host's state. */
public final class MainLoop implements Executor {
  private static final Logger LOG = LoggerFactory.getLogger(MainLoop.class);

  private final Executor executor;
  private final Queue<Runnable> ready = new ArrayDeque<>();
  private final AtomicInteger waiting = new AtomicInteger();
  private volatile @Nullable Thread thread;
  private boolean held;

  public MainLoop(Executor executor) {
    this.executor = executor;
  }

  @Override
  public void execute(Runnable task) {
    waiting.incrementAndGet();
    try {
      executor.execute(
          () -> {
            thread = Thread.currentThread();
            ready.add(task);
            while (!held && !ready.isEmpty()) {
              waiting.decrementAndGet();
              // A thread of an add-on may have interrupted this one.
              var unused = Thread.interrupted();
              ready.remove().run();
            }
          });
    } catch (RejectedExecutionException e) {
      LOG.debug("Dropped a task because the host is stopping", e);
    }
  }

  /**
   * Holds queued tasks back, or lets them run again. They are held while the toolkit goes on
   * handling its events inside a transaction. Call this on the main loop.
   */
  public void hold(boolean holding) {
    held = holding;
    if (!holding) {
      execute(() -> {});
    }
  }

  /** Whether a task is queued. */
  public boolean hasWaiting() {
    return waiting.get() > 0;
  }

  public boolean isCurrent() {
    return runsOn(Thread.currentThread());
  }

  public boolean runsOn(Thread candidate) {
    return candidate.equals(thread);
  }

  /** Runs work on the main loop and waits for its result. Only other threads may call this. */
  public <T> T call(Supplier<T> work) {
    if (isCurrent()) {
      throw new IllegalStateException("The main loop cannot wait for itself.");
    }
    return join(CompletableFuture.supplyAsync(work, this));
  }

  /** Like {@link #call}, for work with no result. */
  public void run(Runnable work) {
    call(
        () -> {
          work.run();
          return true;
        });
  }

  /** Waits for a result, and throws what the work threw. */
  public static <T> T join(Future<T> result) {
    try {
      return result.get();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new CompletionException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new MortiseException("The host is stopping.", e);
    }
  }

  /** Creates an executor with one thread that does not keep the process alive. */
  public static ExecutorService newThread(String name) {
    return Executors.newSingleThreadExecutor(threadsNamed(name));
  }

  /** Makes threads that do not keep the process alive. */
  public static ThreadFactory threadsNamed(String name) {
    return task -> {
      var created = new Thread(task, name);
      created.setDaemon(true);
      // The thread would otherwise inherit the class loader of the add-on that happens to be
      // running.
      created.setContextClassLoader(MortiseException.class.getClassLoader());
      return created;
    };
  }
}
