package mortise.addons.runtime;

import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mortise.addons.osgi.AddonBundles;
import mortise.addons.osgi.Watchdog;
import mortise.addons.profile.Installation;
import mortise.addons.profile.InstallationWithJar;
import mortise.api.context.MortiseException;
import mortise.wm.registry.AddonGuard;
import mortise.wm.registry.Owner;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/**
 * One bundle of an add-on, from its install to its uninstall: one class loader, and one owner in
 * the window manager.
 */
public final class LoadedAddon implements AddonGuard {
  // A draw function may fail in other words at every redraw.
  private static final int MAX_ERRORS = 30;

  final Installation installation;

  final Owner owner;

  /** Whether its contributions have been admitted. */
  boolean live;

  /**
   * Whether its components are known to need nothing, so that its state cannot change by itself.
   */
  boolean solitary;

  /** See {@link LazyStart#stampOf}. */
  final String stamp;

  private final String location;
  private volatile @Nullable Bundle bundle;

  /** Its JAR while it sleeps. */
  private byte @Nullable [] jar;

  private final BundleSupervisor supervisor;
  private final Set<String> errors = ConcurrentHashMap.newKeySet();
  private final AtomicLong startNanos = new AtomicLong();
  private final LongSummaryStatistics draws = new LongSummaryStatistics();
  private volatile @Nullable MortiseException hang;

  /** A life whose bundle is not installed yet. */
  LoadedAddon(InstallationWithJar withJar, BundleSupervisor supervisor) {
    this.installation = withJar.installation();
    this.jar = withJar.jar();
    this.stamp = LazyStart.stampOf(withJar.jar());
    this.location = supervisor.bundles.locationFor(withJar.id());
    this.supervisor = supervisor;
    this.owner =
        new Owner(
            installation.id(),
            installation.description().name(),
            installation.description().version(),
            location,
            this::bundle,
            this);
  }

  /** Installs its bundle. None of its code runs yet. */
  synchronized Bundle install() {
    if (jar == null) {
      throw new MortiseException("it is no longer loaded.");
    }
    Bundle installed = supervisor.bundles.install(location, jar);
    bundle = installed;
    jar = null;
    return installed;
  }

  /**
   * Its bundle. If it sleeps, that is installed and started now, which runs none of its code. Any
   * thread may ask.
   */
  synchronized Bundle bundle() {
    Bundle present = bundle;
    if (present == null) {
      present = install();
      supervisor.lazyStart.remove(this);
      AddonBundles.start(present);
    }
    return present;
  }

  /** Its bundle, unless it sleeps. */
  Stream<Bundle> awake() {
    return Stream.ofNullable(bundle);
  }

  /** Keeps it from waking, and returns whether it has a bundle to uninstall. */
  synchronized boolean retire() {
    jar = null;
    supervisor.lazyStart.remove(this);
    return hasBundle();
  }

  @Override
  public boolean hasBundle() {
    return bundle != null;
  }

  public String id() {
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
      return supervisor.crashMarkers.during(
          installation.build(), () -> supervisor.watchdog.call("start", bundle(), code));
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
              supervisor.components.requireNoFailure(bundle());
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
        ? supervisor.crashMarkers.during(installation.build(), code)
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
