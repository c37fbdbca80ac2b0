package mortise.launch;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import mortise.base.CommandFailure;
import mortise.base.LaunchProperties;
import mortise.base.Messages;
import mortise.base.ServiceIndex;
import mortise.base.Session;
import org.apache.felix.framework.Felix;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.launch.Framework;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A running Mortise: Apache Felix with the bundles of one run description. */
public final class Host implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Host.class);
  private static final long STOP_MILLIS = 5_000;

  /** How a host differs from a plain headless one. */
  public enum Option {
    WINDOW,
    /**
     * With {@link #WINDOW}, add-ons appear in the application's windows, and the host opens none.
     */
    IN_APPLICATION_WINDOWS,
    WATCH,
    SAFE_MODE,
    /** Starts with a single area and no bundled add-ons. */
    NO_DEFAULTS,
    /** Timers run only when {@code wm.advance} moves the clock. */
    VIRTUAL_CLOCK,
    /** The profile is a temporary one for {@code addon.check}. */
    THROW_AWAY
  }

  private final FelixCacheFolder cache;
  private final Framework framework;
  private @Nullable Session session;
  private boolean closed;

  private Host(FelixCacheFolder cache, Framework framework) {
    this.cache = cache;
    this.framework = framework;
  }

  /** Starts the framework and the built-in bundles. The caller then starts the {@link #session}. */
  public static Host launch(Path distribution, Path profile, Set<Option> options) {
    return launch(
        new Distribution(distribution, SharedBundles.areOnClassPath(distribution)),
        profile,
        options,
        Application.MORTISE);
  }

  /** Like {@link #launch(Path, Path, Set)}, for an application of any kind. */
  public static Host launch(
      BundleSource source, Path profile, Set<Option> options, Application application) {
    String packages = SystemPackages.of(source.apiManifests(), application);
    FelixCacheFolder cache = FelixCacheFolder.claim(profile);
    var settings = new HashMap<String, Object>(application.settings());
    settings.put(Constants.FRAMEWORK_STORAGE, cache.folder().toString());
    settings.put(Constants.FRAMEWORK_STORAGE_CLEAN, Constants.FRAMEWORK_STORAGE_CLEAN_ONFIRSTINIT);
    // The folder is locked already.
    settings.put("felix.cache.locking", "false");
    // A new version of an add-on starts beside the old one.
    settings.put(Constants.FRAMEWORK_BSNVERSION, Constants.FRAMEWORK_BSNVERSION_MULTIPLE);
    settings.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, packages);
    settings.put("jre-jpms", SystemPackages.ofJava());
    // The calls that are woven into add-ons need no import this way.
    settings.put(Constants.FRAMEWORK_BOOTDELEGATION, "mortise.checkpoint,mortise.woven");
    // The component runtime tells of changed components after this many milliseconds.
    settings.put("ds.service.changecount.timeout", "200");
    settings.put(Constants.FRAMEWORK_BUNDLE_PARENT, Constants.FRAMEWORK_BUNDLE_PARENT_FRAMEWORK);
    settings.put(LaunchProperties.NAME, application.name());
    settings.put("felix.log.logger", new FelixLog());
    settings.put("felix.log.level", "2");
    // Starting its threads takes longer than resolving.
    settings.put("felix.resolver.parallelism", "1");

    settings.put(LaunchProperties.PROFILE, profile.toString());
    settings.put(LaunchProperties.WINDOW, String.valueOf(options.contains(Option.WINDOW)));
    settings.put(
        LaunchProperties.IN_APPLICATION_WINDOWS,
        String.valueOf(options.contains(Option.IN_APPLICATION_WINDOWS)));
    settings.put(LaunchProperties.WATCH, String.valueOf(options.contains(Option.WATCH)));
    settings.put(LaunchProperties.SAFE_MODE, String.valueOf(options.contains(Option.SAFE_MODE)));
    settings.put(
        LaunchProperties.VIRTUAL_CLOCK, String.valueOf(options.contains(Option.VIRTUAL_CLOCK)));
    settings.put(LaunchProperties.THROW_AWAY, String.valueOf(options.contains(Option.THROW_AWAY)));
    source
        .unpacked()
        .ifPresent(
            distribution -> {
              settings.put(LaunchProperties.DISTRIBUTION, distribution.toString());
              settings.put(LaunchProperties.FONTS, distribution.resolve("fonts").toString());
              if (!options.contains(Option.NO_DEFAULTS)) {
                settings.put(
                    LaunchProperties.DEFAULTS, distribution.resolve("defaults").toString());
              }
            });
    var host = new Host(cache, new Felix(settings, new SharedBundles()));
    try {
      host.startBundles(source, application);
      return host;
    } catch (BundleException | IOException e) {
      LOG.error("The framework did not start", e);
      host.close();
      throw new CommandFailure(
          "Cannot start Mortise from "
              + source
              + ": "
              + (e instanceof IOException io ? Messages.cause(io) : e.getMessage()));
    }
  }

  /** Registers a service whose owner is the application. */
  public void register(List<String> interfaces, Object service, Map<String, Object> properties) {
    framework
        .getBundleContext()
        .registerService(
            interfaces.toArray(String[]::new), service, FrameworkUtil.asDictionary(properties));
  }

  /** Returns a service of the built-in bundles, whose interface is on the class path. */
  public <T> T service(Class<T> type) {
    BundleContext context = framework.getBundleContext();
    try {
      // The plain look-up would leave out a service whose other interfaces have copies on the class
      // path.
      return type.cast(
          context.getService(
              requireNonNull(
                  context.getAllServiceReferences(type.getName(), null),
                  "The kernel did not start.")[0]));
    } catch (InvalidSyntaxException e) {
      throw new AssertionError(e);
    }
  }

  public synchronized Session session() {
    Session found = service(Session.class);
    session = found;
    return found;
  }

  /** Stops the host because the process is being ended. Unsaved work is kept for recovery. */
  public synchronized void interrupt() {
    if (session != null) {
      session.rescue();
    }
    close();
  }

  /**
   * Stops the bundles. The wait is limited, so that a bundle that hangs cannot keep the process
   * alive.
   */
  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    try {
      if (session != null) {
        session.stop();
      }
      framework.stop();
      framework.waitForStop(STOP_MILLIS);
      cache.close();
    } catch (BundleException | IOException e) {
      LOG.warn("The framework did not stop cleanly", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void startBundles(BundleSource source, Application application)
      throws BundleException, IOException {
    framework.start();
    BundleContext context = framework.getBundleContext();
    var bundles = new ArrayList<Bundle>();
    var services = new TreeMap<Long, List<String>>();
    for (IndexedBundle indexed : source.bundlesFor(application)) {
      Bundle bundle = source.install(context, indexed);
      services.put(bundle.getBundleId(), indexed.services());
      if (indexed.startsAtLaunch()) {
        bundles.add(bundle);
      }
    }
    context.registerService(ServiceIndex.class, new ServiceIndex(services), null);
    for (Path jar : application.bundles()) {
      try (InputStream in = Files.newInputStream(jar)) {
        Bundle own = context.installBundle(LaunchProperties.APPLICATION_LOCATION + jar, in);
        if (own.getSymbolicName() == null) {
          throw new IOException(jar + " is no OSGi bundle");
        }
        if (own.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
          bundles.add(own);
        }
      }
    }

    // Felix's component runtime starts first, so that it is running when Mortise's bundles start.
    bundles.sort(
        Comparator.comparing(bundle -> !bundle.getSymbolicName().startsWith("org.apache.felix.")));
    for (Bundle bundle : bundles) {
      bundle.start(Bundle.START_TRANSIENT);
    }
  }
}
