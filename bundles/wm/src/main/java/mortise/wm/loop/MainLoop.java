package mortise.wm.loop;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadFactory;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import mortise.api.context.MortiseException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The one thread that owns the host's state. */
public final class MainLoop implements Executor {
  private static final Logger LOG = LoggerFactory.getLogger(MainLoop.class);

  private static final String STOPPING = "The host is stopping.";

  private final Executor executor;
  private final BooleanSupplier isEventThread;
  private final BlockingQueue<Runnable> ready = new LinkedBlockingQueue<>();
  private volatile @Nullable Thread thread;
  private boolean held;

  /**
   * Fails a call that comes after the loop has ended. It is no {@link MortiseException}, so that it
   * is not taken for a fault of the add-on that was being worked on.
   */
  public static final class Ended extends IllegalStateException {
    private static final long serialVersionUID = 1;

    private Ended() {
      super(STOPPING);
    }
  }

  /** Creates a loop on an executor that has one thread of its own. */
  public MainLoop(Executor executor) {
    this(executor, () -> false);
  }

  /**
   * Creates a loop on a toolkit's event thread.
   *
   * @param isEventThread recognises that thread, even before it has run one of the loop's tasks
   */
  public MainLoop(Executor executor, BooleanSupplier isEventThread) {
    this.executor = executor;
    this.isEventThread = isEventThread;
  }

  @Override
  public void execute(Runnable task) {
    var unused = offer(task);
  }

  /**
   * Holds queued tasks back, or lets them run again. They are held while the toolkit goes on
   * handling its events inside a transaction. Call this on the main loop.
   */
  public void hold(boolean holding) {
    held = holding;
    for (int left = holding ? 0 : ready.size(); left > 0; left--) {
      var unused = scheduleNext();
    }
  }

  /** Whether a task is queued. */
  public boolean hasWaiting() {
    return !ready.isEmpty();
  }

  public boolean isCurrent() {
    if (runsOn(Thread.currentThread())) {
      return true;
    }
    boolean adopted = isEventThread.getAsBoolean();
    if (adopted) {
      thread = Thread.currentThread();
    }
    return adopted;
  }

  public boolean runsOn(Thread candidate) {
    return candidate.equals(thread);
  }

  /** Runs work on the main loop and waits for its result. Only other threads may call this. */
  public <T> T call(Supplier<T> work) {
    if (isCurrent()) {
      throw new IllegalStateException("The main loop cannot wait for itself.");
    }
    return join(
        CompletableFuture.supplyAsync(
            work,
            task -> {
              if (!offer(task)) {
                throw new Ended();
              }
            }));
  }

  /** Like {@link #call}, for work with no result. */
  public void run(Runnable work) {
    call(
        () -> {
          work.run();
          return true;
        });
  }

  /**
   * Like {@link #join}, but the main loop may call this too when no transaction is open. It then
   * runs its own tasks while it waits. It handles none of the toolkit's events, so the
   * application's code is not entered again.
   */
  public <T> T await(CompletableFuture<T> result) {
    if (!result.isDone() && isCurrent()) {
      var unused = result.whenComplete((value, failure) -> ready.add(() -> {}));
      while (!result.isDone()) {
        try {
          ready.take().run();
        } catch (InterruptedException e) {
          LOG.debug("Another thread has interrupted the main loop", e);
        }
      }
    }
    return join(result);
  }

  /**
   * Runs work that waits for the main loop. On the main loop, this hands the work to another thread
   * and {@linkplain #await awaits} it.
   */
  public void runOutside(Runnable work) {
    if (isCurrent()) {
      await(
          CompletableFuture.runAsync(
              work, task -> threadsNamed("mortise-wait").newThread(task).start()));
    } else {
      work.run();
    }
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
      throw new MortiseException(STOPPING, e);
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

  /** Queues a task. Returns false, and drops the task, once the loop has ended. */
  private boolean offer(Runnable task) {
    ready.add(task);
    return scheduleNext() || !ready.remove(task);
  }

  private boolean scheduleNext() {
    try {
      executor.execute(this::runNext);
      return true;
    } catch (RejectedExecutionException e) {
      LOG.debug("Dropped a task because the host is stopping", e);
      return false;
    }
  }

  private void runNext() {
    thread = Thread.currentThread();
    Runnable task = held ? null : ready.poll();
    if (task != null) {
      // A thread of an add-on may have interrupted this one.
      var unused = Thread.interrupted();
      task.run();
    }
  }
}
