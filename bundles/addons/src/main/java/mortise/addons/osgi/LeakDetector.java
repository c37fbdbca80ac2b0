package mortise.addons.osgi;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.io.Closeable;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mortise.base.AddonLocations;
import mortise.base.Messages;
import mortise.wm.loop.MainLoop;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Checks that the class loaders of unloaded add-ons are garbage collected, and names the add-ons
 * whose loaders are not.
 */
public final class LeakDetector implements Closeable {
  private static final int DELAY_SECONDS = 3;
  // The framework's own threads may hold a loader for a moment longer, so the check is repeated.
  private static final int TRIES = 5;
  private static final long PAUSE_MILLIS = 100;
  private static final int MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 8;

  private record UnloadedCopy(
      String id, String name, WeakReference<ClassLoader> loader, Set<String> classes) {}

  private final ScheduledThreadPoolExecutor thread =
      new ScheduledThreadPoolExecutor(
          1, MainLoop.threadsNamed("mortise-leaks"), new ThreadPoolExecutor.DiscardPolicy());
  private final Queue<UnloadedCopy> unchecked = new ConcurrentLinkedQueue<>();
  private final Queue<UnloadedCopy> leaked = new ConcurrentLinkedQueue<>();
  private final Consumer<String> warnings;
  private Future<?> scheduledCheck = CompletableFuture.completedFuture(true);

  public LeakDetector(Consumer<String> warnings) {
    this.warnings = warnings;
    thread.setRemoveOnCancelPolicy(true);
  }

  /**
   * Starts watching a bundle's class loader. Call this before uninstalling the bundle, and run the
   * result afterwards to schedule the check. Bundles that are unloaded in quick succession share
   * one check.
   */
  public Runnable watch(Bundle bundle, String name) {
    BundleWiring wiring = bundle.adapt(BundleWiring.class);
    ClassLoader loader = wiring == null ? null : wiring.getClassLoader();
    if (loader == null) {
      return () -> {};
    }
    Enumeration<URL> entries =
        Objects.requireNonNullElse(
            bundle.findEntries("/", "*.class", true), Collections.emptyEnumeration());
    var copy =
        new UnloadedCopy(
            AddonLocations.idOf(bundle),
            name,
            new WeakReference<>(loader),
            Collections.list(entries).stream()
                .map(entry -> entry.getPath().replaceAll("^/|\\.class$", "").replace('/', '.'))
                .collect(toSet()));
    return () -> {
      releaseSystemThreads(copy);
      unchecked.removeIf(LeakDetector::isCollected);
      unchecked.add(copy);
      scheduledCheck.cancel(false);
      scheduledCheck = thread.schedule(this::check, DELAY_SECONDS, TimeUnit.SECONDS);
    };
  }

  /**
   * Collects garbage if any loader is still unchecked, and warns of the leaks that are newly found.
   */
  public synchronized void check() {
    var suspects = new ArrayList<UnloadedCopy>();
    for (UnloadedCopy next; (next = unchecked.poll()) != null; ) {
      suspects.add(next);
    }
    suspects.removeIf(LeakDetector::isCollected);
    for (int tried = 0; tried < TRIES && !suspects.isEmpty(); tried++) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(tried * PAUSE_MILLIS));
      if (tried == TRIES - 1) {
        clearSoftReferences();
      }
      if (!collect()) {
        return;
      }
      suspects.removeIf(LeakDetector::isCollected);
    }
    leaked.addAll(suspects);
    suspects.stream()
        .map(UnloadedCopy::id)
        .distinct()
        .forEach(id -> describe(id).ifPresent(warnings));
  }

  /**
   * Checks all loaders now, including those already found to leak, and returns a line for each
   * add-on that leaks.
   */
  public List<String> all() {
    if (!leaked.isEmpty()) {
      var unused = collect();
    }
    check();
    return leaked.stream()
        .map(UnloadedCopy::id)
        .distinct()
        .flatMap(id -> describe(id).stream())
        .toList();
  }

  /** A sentence about an add-on's known leaks; empty if there are none. */
  public Optional<String> describe(String id) {
    leaked.removeIf(LeakDetector::isCollected);
    List<UnloadedCopy> own = leaked.stream().filter(copy -> copy.id().equals(id)).toList();
    if (own.isEmpty()) {
      return Optional.empty();
    }
    String threads =
        Thread.getAllStackTraces().entrySet().stream()
            .filter(
                running ->
                    own.stream()
                        .anyMatch(
                            copy ->
                                isContextLoaderOf(running.getKey(), copy)
                                    || Stream.of(running.getValue())
                                        .map(StackTraceElement::getClassName)
                                        .anyMatch(copy.classes()::contains)))
            .map(running -> Messages.quote(running.getKey().getName()))
            .distinct()
            .sorted()
            .collect(joining(", "));
    return Optional.of(
        own.get(own.size() - 1).name()
            + " leaks: "
            + (own.size() == 1
                ? "an unloaded copy of its classes is"
                : own.size() + " unloaded copies of its classes are")
            + " still in memory. "
            + (threads.isEmpty()
                ? "A ThreadLocal, a listener, a thread or a static field elsewhere holds one of its objects."
                : "Its code still runs on the thread " + threads + "."));
  }

  /** Runs the scheduled check at once, and ends the thread. */
  @Override
  public void close() {
    thread.shutdown();
    scheduledCheck.cancel(false);
    check();
  }

  /**
   * A thread that the JDK starts for itself, such as the process reaper, inherits the caller's
   * context class loader.
   */
  private static void releaseSystemThreads(UnloadedCopy copy) {
    ThreadGroup system = Thread.currentThread().getThreadGroup();
    while (system.getParent() != null) {
      system = system.getParent();
    }
    var threads = new Thread[system.activeCount()];
    Stream.of(threads)
        .limit(system.enumerate(threads, false))
        .filter(thread -> isContextLoaderOf(thread, copy))
        .forEach(thread -> thread.setContextClassLoader(null));
  }

  private static boolean isContextLoaderOf(Thread thread, UnloadedCopy copy) {
    ClassLoader loader = thread.getContextClassLoader();
    return loader != null && copy.loader().refersTo(loader);
  }

  private static boolean isCollected(UnloadedCopy copy) {
    return copy.loader().refersTo(null);
  }

  /**
   * A copy that only soft references hold is no leak, and many libraries cache through them. The
   * JVM clears them all before it refuses memory, so this asks for more than the heap could ever
   * have.
   */
  @SuppressWarnings(
      "ReachabilityFenceUsage") // The fence only keeps the allocation from being dropped.
  private static void clearSoftReferences() {
    long length = Runtime.getRuntime().maxMemory() / Long.BYTES + 1;
    // Some options make the JVM exit or dump its heap when it refuses memory.
    if (length < MAX_ARRAY_LENGTH
        && ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
            .noneMatch(option -> option.contains("OutOfMemoryError"))) {
      try {
        Reference.reachabilityFence(new long[(int) length]);
      } catch (OutOfMemoryError expected) {
        // The soft references are now cleared.
      }
    }
  }

  /**
   * Collects garbage. Returns false if the JVM ignored the request, in which case nothing can be
   * concluded.
   */
  private static boolean collect() {
    var probe = new WeakReference<>(new Object());
    System.gc();
    return probe.refersTo(null);
  }
}
