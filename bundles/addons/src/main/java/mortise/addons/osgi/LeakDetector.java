package mortise.addons.osgi;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.io.Closeable;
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
import mortise.base.Messages;
import mortise.wm.loop.MainLoop;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;

/** Checks that the class loaders of dropped add-ons are collected, and names those that are not. */
public final class LeakDetector implements Closeable {
  private static final int DELAY_SECONDS = 3;
  // What the framework's own threads still hold, they let go of within moments.
  private static final int TRIES = 5;
  private static final long PAUSE_MILLIS = 100;

  private record Dropped(
      String id, String name, WeakReference<ClassLoader> loader, Set<String> classes) {}

  private final ScheduledThreadPoolExecutor thread =
      new ScheduledThreadPoolExecutor(
          1, MainLoop.threadsNamed("mortise-leaks"), new ThreadPoolExecutor.DiscardPolicy());
  private final Queue<Dropped> unchecked = new ConcurrentLinkedQueue<>();
  private final Queue<Dropped> leaked = new ConcurrentLinkedQueue<>();
  private final Consumer<String> warnings;
  private Future<?> due = CompletableFuture.completedFuture(true);

  public LeakDetector(Consumer<String> warnings) {
    this.warnings = warnings;
    thread.setRemoveOnCancelPolicy(true);
  }

  /**
   * Call it before a bundle is uninstalled, and what it returns afterwards. A burst of drops is
   * checked once.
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
    var dropped =
        new Dropped(
            AddonBundles.idOf(bundle),
            name,
            new WeakReference<>(loader),
            Collections.list(entries).stream()
                .map(entry -> entry.getPath().replaceAll("^/|\\.class$", "").replace('/', '.'))
                .collect(toSet()));
    return () -> {
      unchecked.removeIf(LeakDetector::isGone);
      unchecked.add(dropped);
      due.cancel(false);
      due = thread.schedule(this::check, DELAY_SECONDS, TimeUnit.SECONDS);
    };
  }

  /** Collects garbage if anything is left to check, and reports what is newly found. */
  public synchronized void check() {
    var suspects = new ArrayList<Dropped>();
    for (Dropped next; (next = unchecked.poll()) != null; ) {
      suspects.add(next);
    }
    suspects.removeIf(LeakDetector::isGone);
    for (int tried = 0; tried < TRIES && !suspects.isEmpty(); tried++) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(tried * PAUSE_MILLIS));
      if (!collect()) {
        return;
      }
      suspects.removeIf(LeakDetector::isGone);
    }
    leaked.addAll(suspects);
    suspects.stream().map(Dropped::id).distinct().forEach(id -> describe(id).ifPresent(warnings));
  }

  /** Checks now, also what was found before, and returns a line for each add-on that leaks. */
  public List<String> all() {
    if (!leaked.isEmpty()) {
      var unused = collect();
    }
    check();
    return leaked.stream()
        .map(Dropped::id)
        .distinct()
        .flatMap(id -> describe(id).stream())
        .toList();
  }

  /** What an add-on is known to leak, as a sentence. */
  public Optional<String> describe(String id) {
    leaked.removeIf(LeakDetector::isGone);
    List<Dropped> own = leaked.stream().filter(dropped -> dropped.id().equals(id)).toList();
    if (own.isEmpty()) {
      return Optional.empty();
    }
    String threads =
        Thread.getAllStackTraces().entrySet().stream()
            .filter(
                running ->
                    own.stream()
                        .anyMatch(
                            dropped ->
                                Stream.of(running.getValue())
                                    .map(StackTraceElement::getClassName)
                                    .anyMatch(dropped.classes()::contains)))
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

  /** Makes the check that is still due. */
  @Override
  public void close() {
    thread.shutdown();
    due.cancel(false);
    check();
  }

  private static boolean isGone(Dropped dropped) {
    return dropped.loader().refersTo(null);
  }

  /** False if this Java ignores the request, and so nothing can be concluded. */
  private static boolean collect() {
    var canary = new WeakReference<>(new Object());
    System.gc();
    return canary.refersTo(null);
  }
}
