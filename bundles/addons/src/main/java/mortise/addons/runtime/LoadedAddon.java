package mortise.addons.runtime;

import java.lang.ref.WeakReference;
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
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleWiring;

/**
 * One bundle of an add-on, from its install to its uninstall. It has one class loader, and one
 * owner in the registry.
 */
public final class LoadedAddon implements AddonGuard {
  // The number is limited because a draw function may fail with a different message at every
  // redraw.
  private static final int MAX_ERRORS = 30;

  final Installation installation;

  final Owner owner;

  /** Whether the registry has admitted the add-on's contributions. */
  boolean live;

  /**
   * Whether the add-on's components are known to need no service, so that its state cannot change
   * by itself.
   */
  boolean isolated;

  /**
   * Whether the add-on's components have all been created, and not just those that have been used.
   */
  boolean hasComponents;

  /** See {@link LazyStart#mayUseToolkit}. It is also true if that is not known. */
  boolean mayUseToolkit = true;

  /** See {@link LazyStart#stampOf}. */
  final String jarStamp;

  private final String location;
  private volatile @Nullable Bundle bundle;

  /** The JAR, until the bundle is installed or the add-on is unloaded. */
  private byte @Nullable [] jar;

  private final BundleSupervisor supervisor;
  private final Set<String> errors = ConcurrentHashMap.newKeySet();
  private final AtomicLong startNanos = new AtomicLong();
  private final LongSummaryStatistics draws = new LongSummaryStatistics();
  private volatile @Nullable MortiseException hang;

  /**
   * The reference is weak because the host may still hold this object after the add-on has gone.
   */
  private volatile WeakReference<@Nullable ClassLoader> classLoader = new WeakReference<>(null);

  /** Creates an add-on whose bundle is not installed yet. */
  LoadedAddon(InstallationWithJar withJar, BundleSupervisor supervisor) {
    this.installation = withJar.installation();
    this.jar = withJar.jar();
    this.jarStamp = LazyStart.stampOf(withJar.jar());
    this.location = supervisor.bundles.locationFor(withJar.id());
    this.supervisor = supervisor;
    this.owner =
        new Owner(
            installation.id(),
            installation.description().name(),
            installation.description().version(),
            location,
            this::bundle,
            this,
            supervisor.callMonitor());
  }

  /** Installs the bundle. None of its code runs yet. */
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
   * The bundle. After a lazy start, the first call installs and starts the bundle, which runs none
   * of the add-on's code. Any thread may call this.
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

  /** The bundle if it has been installed, and otherwise nothing. */
  Stream<Bundle> installedBundle() {
    return Stream.ofNullable(bundle);
  }

  /**
   * Prevents the bundle from being installed later, and returns whether there is a bundle to
   * uninstall.
   */
  synchronized boolean cancelLazyStart() {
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

  /**
   * Runs code that starts the add-on, under the watchdog and a crash marker. After one hang, every
   * further call fails at once.
   */
  <T> T runStartCode(Supplier<T> code) {
    MortiseException earlier = hang;
    if (earlier != null) {
      throw earlier;
    }
    long start = System.nanoTime();
    try {
      return supervisor.crashMarkers.runMarked(
          installation.build(),
          () ->
              startsOnSharedThread()
                  ? supervisor.watchdog.startOnSharedThread(bundle(), code)
                  : supervisor.watchdog.call("start", bundle(), code));
    } catch (MortiseException e) {
      if (Watchdog.isHang(e)) {
        hang = e;
      }
      throw e;
    } finally {
      startNanos.addAndGet(System.nanoTime() - start);
    }
  }

  private boolean startsOnSharedThread() {
    return installation.description().library()
        && bundle().getHeaders("").get(Constants.BUNDLE_ACTIVATOR) != null;
  }

  boolean isStuck() {
    MortiseException hung = hang;
    return hung != null && Watchdog.isStuck(hung);
  }

  long startNanos() {
    return startNanos.get();
  }

  /** The durations of the add-on's draw calls, in nanoseconds. Only the main loop may use them. */
  LongSummaryStatistics draws() {
    return draws;
  }

  @Override
  public <T> Optional<T> create(Supplier<Optional<T>> creation) {
    try {
      return runStartCode(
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
        ? supervisor.crashMarkers.runMarked(installation.build(), code)
        : code.get();
  }

  @Override
  public @Nullable ClassLoader classLoader() {
    ClassLoader loader = classLoader.get();
    if (loader == null) {
      BundleWiring wiring = bundle().adapt(BundleWiring.class);
      loader = wiring == null ? null : wiring.getClassLoader();
      classLoader = new WeakReference<>(loader);
    }
    return loader;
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
