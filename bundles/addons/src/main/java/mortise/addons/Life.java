package mortise.addons;

import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import mortise.addons.osgi.Watchdog;
import mortise.addons.profile.Installation;
import mortise.api.context.MortiseException;
import mortise.wm.registry.Keeper;
import mortise.wm.registry.Owner;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/**
 * One bundle of an add-on, from its install to its uninstall: one class loader, and one owner in
 * the window manager.
 */
final class Life implements Keeper {
  // A draw function may fail in other words at every redraw.
  private static final int MAX_ERRORS = 30;

  final Installation installation;
  final Bundle bundle;
  final Owner owner;

  /** Whether its contributions have been admitted. */
  boolean live;

  private final Supervisor supervisor;
  private final Set<String> errors = ConcurrentHashMap.newKeySet();
  private final AtomicLong startNanos = new AtomicLong();
  private final LongSummaryStatistics draws = new LongSummaryStatistics();
  private volatile @Nullable MortiseException hang;

  Life(Installation installation, Bundle bundle, Supervisor supervisor) {
    this.installation = installation;
    this.bundle = bundle;
    this.supervisor = supervisor;
    this.owner =
        new Owner(
            installation.id(),
            installation.description().name(),
            installation.description().version(),
            bundle,
            this);
  }

  String id() {
    return installation.id();
  }

  /** Runs code that starts it, which may hang or end the process. */
  <T> T starting(Supplier<T> code) {
    MortiseException earlier = hang;
    if (earlier != null) {
      throw earlier;
    }
    long start = System.nanoTime();
    try {
      return supervisor.halts.during(
          installation.build(), () -> supervisor.watchdog.call("start", bundle, code));
    } catch (MortiseException e) {
      if (Watchdog.isHang(e)) {
        hang = e;
      }
      throw e;
    } finally {
      startNanos.addAndGet(System.nanoTime() - start);
    }
  }

  boolean isStuck() {
    MortiseException hung = hang;
    return hung != null && Watchdog.isStuck(hung);
  }

  long startNanos() {
    return startNanos.get();
  }

  /** For the main loop alone. */
  LongSummaryStatistics draws() {
    return draws;
  }

  @Override
  public <T> Optional<T> create(Supplier<Optional<T>> creation) {
    try {
      return starting(
          () -> {
            Optional<T> created = creation.get();
            if (created.isEmpty()) {
              supervisor.components.requireNoFailure(bundle);
            }
            return created;
          });
    } catch (MortiseException e) {
      supervisor.failedInUse(this, e.getMessage());
      throw e;
    }
  }

  @Override
  public <T> T call(Supplier<T> code) {
    return supervisor.hostIsStarting
        ? supervisor.halts.during(installation.build(), code)
        : code.get();
  }

  @Override
  public void drew(long nanos) {
    draws.accept(nanos);
  }

  @Override
  public void faulted(String line) {
    if (live && errors.size() < MAX_ERRORS && errors.add(line)) {
      supervisor.errors.add(installation, line);
    }
  }
}
