package mortise.wm;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import mortise.base.Console;
import mortise.base.LaunchProperties;
import mortise.wm.registry.OnDemandComponents;
import mortise.wm.toolkit.Appearance;
import mortise.wm.toolkit.Display;
import mortise.wm.toolkit.ScreenshotRenderer;
import org.osgi.framework.BundleContext;

/**
 * The settings and services with which the kernel starts.
 *
 * @param thread the thread that becomes the main loop
 * @param display empty if the host has no window
 */
record Launch(
    BundleContext bundles,
    OnDemandComponents components,
    Console console,
    Executor thread,
    Optional<Display> display) {
  Path profile() {
    return Path.of(
            requireNonNull(bundles.getProperty(LaunchProperties.PROFILE), LaunchProperties.PROFILE))
        .toAbsolutePath()
        .normalize();
  }

  /** Finds the renderer, which loads the toolkit on first use. */
  Supplier<Optional<ScreenshotRenderer>> screenshotRenderer() {
    return () -> components.services(ScreenshotRenderer.class, null).stream().findFirst();
  }

  Optional<Path> defaults() {
    return Optional.ofNullable(bundles.getProperty(LaunchProperties.DEFAULTS)).map(Path::of);
  }

  Appearance.LookOwner lookOwner() {
    if (!Boolean.parseBoolean(bundles.getProperty(LaunchProperties.EMBEDDED))) {
      return Appearance.LookOwner.HOST;
    }
    return display.isEmpty() || isInApplicationWindows()
        ? Appearance.LookOwner.APPLICATION
        : Appearance.LookOwner.FIRST_TO_CHOOSE;
  }

  boolean isInApplicationWindows() {
    return isInApplicationWindows(bundles);
  }

  static boolean isInApplicationWindows(BundleContext bundles) {
    return Boolean.parseBoolean(bundles.getProperty(LaunchProperties.IN_APPLICATION_WINDOWS));
  }

  boolean hasVirtualClock() {
    return Boolean.parseBoolean(bundles.getProperty(LaunchProperties.VIRTUAL_CLOCK));
  }
}
