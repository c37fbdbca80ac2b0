package mortise.host;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Set;
import java.util.stream.Stream;
import mortise.base.CommandFailure;
import mortise.base.LaunchProperties;
import mortise.base.Messages;
import mortise.base.Session;
import org.apache.felix.framework.Felix;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A running Mortise: Apache Felix with the bundles of one run description. */
final class Host implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Host.class);
  private static final long STOP_MILLIS = 5_000;

  // bndlib, and add-ons built some time ago, import SLF4J's older range.
  private static final String CLASS_PATH_PACKAGES =
      Stream.of("org.slf4j", "org.slf4j.event", "org.slf4j.helpers", "org.slf4j.spi")
              .map(name -> name + ";version=2.0.20," + name + ";version=1.7.36,")
              .collect(joining())
          + "mortise.base;version="
          + Main.version();

  /** How a host differs from a plain headless one. */
  enum Option {
    WINDOW,
    WATCH,
    SAFE_MODE,
    /** With one area, and no bundled add-ons. */
    NO_DEFAULTS
  }

  private final CacheSlot cache;
  private final Framework framework;
  private @Nullable Session session;
  private boolean closed;

  private Host(CacheSlot cache, Framework framework) {
    this.cache = cache;
    this.framework = framework;
  }

  /** Starts the framework and the built-in bundles. The session is still to be started. */
  static Host launch(Path distribution, Path profile, Set<Option> options) {
    CacheSlot cache = CacheSlot.claim(profile);
    var settings = new HashMap<String, Object>();
    settings.put(Constants.FRAMEWORK_STORAGE, cache.folder().toString());
    settings.put(Constants.FRAMEWORK_STORAGE_CLEAN, Constants.FRAMEWORK_STORAGE_CLEAN_ONFIRSTINIT);
    // A new version of an add-on starts beside the old one.
    settings.put(Constants.FRAMEWORK_BSNVERSION, Constants.FRAMEWORK_BSNVERSION_MULTIPLE);
    settings.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, CLASS_PATH_PACKAGES);
    settings.put("felix.log.logger", new FelixLog());
    settings.put("felix.log.level", "2");

    settings.put(LaunchProperties.PROFILE, profile.toString());
    settings.put(LaunchProperties.WINDOW, String.valueOf(options.contains(Option.WINDOW)));
    settings.put(LaunchProperties.FONTS, distribution.resolve("fonts").toString());
    settings.put(LaunchProperties.WATCH, String.valueOf(options.contains(Option.WATCH)));
    settings.put(LaunchProperties.SAFE_MODE, String.valueOf(options.contains(Option.SAFE_MODE)));
    if (!options.contains(Option.NO_DEFAULTS)) {
      settings.put(LaunchProperties.DEFAULTS, distribution.resolve("defaults").toString());
    }
    var host = new Host(cache, new Felix(settings));
    try {
      host.startBundles(distribution.resolve("bundles"));
      return host;
    } catch (BundleException | IOException e) {
      LOG.error("The framework did not start", e);
      host.close();
      throw new CommandFailure(
          "Cannot start Mortise from "
              + distribution
              + ": "
              + (e instanceof IOException io ? Messages.cause(io) : e.getMessage()));
    }
  }

  synchronized Session session() {
    BundleContext context = framework.getBundleContext();
    session =
        context.getService(
            requireNonNull(
                context.getServiceReference(Session.class), "The kernel did not start."));
    return requireNonNull(session);
  }

  /** Stops the host because the process is being ended. Unsaved work is kept for recovery. */
  synchronized void interrupt() {
    if (session != null) {
      session.rescue();
    }
    close();
  }

  /** Stops the bundles. One that hangs cannot keep the process alive for long. */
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

  private void startBundles(Path folder) throws BundleException, IOException {
    framework.start();
    var bundles = new ArrayList<Bundle>();
    for (String name : Files.readAllLines(folder.resolve("bundles.list"))) {
      bundles.add(
          framework
              .getBundleContext()
              .installBundle(
                  "reference:" + folder.resolve(name).toUri().toASCIIString().replace("+", "%2B")));
    }
    // The component runtime starts first, and so is there for everything of ours.
    bundles.sort(
        Comparator.comparing(bundle -> !bundle.getSymbolicName().startsWith("org.apache.felix.")));
    for (Bundle bundle : bundles) {
      bundle.start(Bundle.START_TRANSIENT);
    }
  }
}
