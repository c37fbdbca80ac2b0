package mortise.addons.osgi;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.base.AddonLocations;
import mortise.base.Messages;
import mortise.wm.loop.MainLoop;
import mortise.wm.registry.Faults;
import mortise.wm.state.Preferences;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.hooks.service.FindHook;
import org.osgi.framework.namespace.HostNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Installs, resolves, starts and uninstalls the bundles of add-ons in the framework. A failure's
 * message is a {@linkplain mortise.addons.text.Failures cause}.
 */
public final class AddonBundles {
  private static final Logger LOG = LoggerFactory.getLogger(AddonBundles.class);

  private final BundleContext context;
  private final FrameworkWiring wiring;
  private final Watchdog watchdog;
  private final VisibilityHook visibility = new VisibilityHook();
  private final Set<String> builtIn;
  private long serial;
  private volatile boolean hostLibrariesAreResolved;

  public AddonBundles(BundleContext context, Watchdog watchdog) {
    this.context = context;
    this.wiring = context.getBundle(0).adapt(FrameworkWiring.class);
    this.watchdog = watchdog;
    this.builtIn =
        Stream.of(context.getBundles())
            .filter(
                bundle ->
                    VisibilityHook.isApplication(bundle)
                        || String.valueOf(bundle.getSymbolicName()).startsWith("mortise."))
            .map(Bundle::getSymbolicName)
            .collect(toSet());
    context.registerService(ResolverHookFactory.class, visibility, null);
  }

  /** Whether the framework has begun to stop, after which it installs and starts no bundle. */
  public boolean isFrameworkStopping() {
    return wiring.getBundle().getState() == Bundle.STOPPING;
  }

  public static boolean isFragment(Bundle bundle) {
    return (bundle.adapt(BundleRevision.class).getTypes() & BundleRevision.TYPE_FRAGMENT) != 0;
  }

  /** A text that changes whenever the packages that the host offers to add-ons may have changed. */
  public String hostFingerprint() {
    var text =
        new StringBuilder(Runtime.version().toString())
            .append(
                context.getProperty(org.osgi.framework.Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA));
    for (Bundle bundle : context.getBundles()) {
      text.append(bundle.getLocation());
    }
    return text.toString();
  }

  /** Whether the program that has started the host has bundles of its own. */
  public boolean hasApplicationBundles() {
    return Stream.of(context.getBundles()).anyMatch(VisibilityHook::isApplication);
  }

  /** The capabilities that Mortise and Java offer to add-ons. Any thread may call this. */
  public List<BundleCapability> offeredByHost() {
    return Stream.of(context.getBundles())
        .filter(bundle -> !AddonLocations.isAddon(bundle))
        .flatMap(
            bundle -> bundle.adapt(BundleRevision.class).getDeclaredCapabilities(null).stream())
        .filter(VisibilityHook::isOffered)
        .toList();
  }

  /** Whether a package belongs to the host and is hidden from add-ons. */
  public boolean isInternal(String name) {
    if (name.startsWith("mortise.")) {
      return !name.startsWith("mortise.api.");
    }
    List<BundleCapability> exports =
        Stream.of(context.getBundles())
            .flatMap(
                bundle ->
                    bundle
                        .adapt(BundleRevision.class)
                        .getDeclaredCapabilities(PackageNamespace.PACKAGE_NAMESPACE)
                        .stream())
            .filter(export -> nameOf(export).equals(name))
            .toList();
    return !exports.isEmpty() && exports.stream().noneMatch(VisibilityHook::isOffered);
  }

  /** A new, unique bundle location for an add-on. An id that belongs to the host is refused. */
  public String locationFor(String id) {
    if (Preferences.RESERVED_IDS.contains(id) || id.equals("mortise.api") || builtIn.contains(id)) {
      throw new MortiseException("its id " + Messages.quote(id) + " belongs to a part of Mortise.");
    }
    return AddonLocations.of(id, ++serial);
  }

  /** Installs a JAR beside any other version of the same bundle. Any thread may call this. */
  public Bundle install(String location, byte[] jar) {
    try {
      return context.installBundle(location, new ByteArrayInputStream(jar));
    } catch (BundleException e) {
      throw new MortiseException(
          e.getCause() instanceof IOException io
              ? "it could not be put into the cache: " + Messages.cause(io) + "."
              : "the framework refuses it: "
                  + Objects.requireNonNullElse(e.getCause(), e).getMessage(),
          e);
    }
  }

  /**
   * Resolves a bundle. The result is empty on success, and otherwise says what the bundle lacks.
   */
  public Optional<ResolutionFailure> resolve(Bundle bundle) {
    return wiring.resolveBundles(List.of(bundle))
        ? Optional.empty()
        : Optional.of(ResolutionFailure.of(bundle, context.getBundles(), visibility));
  }

  public static void start(Bundle bundle) {
    try {
      if (!isFragment(bundle)) {
        bundle.start(Bundle.START_TRANSIENT);
      }
    } catch (BundleException e) {
      throw new MortiseException(
          "it failed to start: "
              + Faults.describe(Objects.requireNonNullElse(e.getCause(), e), bundle)
              + ".",
          e);
    }
  }

  /**
   * Runs work during which the candidates can find neither the packages nor the services of the
   * bundles that they are to replace.
   */
  public void runWithReplacedHidden(
      Collection<Bundle> candidates, Collection<Bundle> replaced, Runnable work) {
    Set<Bundle> requesters = Set.copyOf(candidates);
    Set<Bundle> hidden = Set.copyOf(replaced);
    FindHook hook =
        (requester, name, filter, all, found) -> {
          if (requesters.contains(requester.getBundle())) {
            found.removeIf(
                service ->
                    Optional.ofNullable(service.getBundle()).filter(hidden::contains).isPresent());
          }
        };
    ServiceRegistration<?> registration = context.registerService(FindHook.class, hook, null);
    hidden.forEach(visibility::hide);
    try {
      work.run();
    } finally {
      hidden.forEach(visibility::show);
      registration.unregister();
    }
  }

  /** The given bundles, and all that are wired to them directly or indirectly. */
  public Collection<Bundle> withDependents(Collection<Bundle> bundles) {
    return wiring.getDependencyClosure(bundles);
  }

  /**
   * Whether a resolved bundle would gain an optional package or a fragment from a new bundle if it
   * were resolved again.
   */
  public static boolean wouldUse(Bundle user, Bundle candidate) {
    BundleWiring wired = user.adapt(BundleWiring.class);
    if (wired == null) {
      return false;
    }
    BundleRevision offer = candidate.adapt(BundleRevision.class);
    Set<Object> has =
        wired.getRequiredWires(PackageNamespace.PACKAGE_NAMESPACE).stream()
            .map(wire -> nameOf(wire.getCapability()))
            .collect(toSet());
    return offer.getDeclaredRequirements(HostNamespace.HOST_NAMESPACE).stream()
            .anyMatch(
                host ->
                    wired
                        .getRevision()
                        .getDeclaredCapabilities(HostNamespace.HOST_NAMESPACE)
                        .stream()
                        .anyMatch(host::matches))
        || wired.getRevision().getDeclaredRequirements(PackageNamespace.PACKAGE_NAMESPACE).stream()
            .filter(need -> "optional".equals(need.getDirectives().get("resolution")))
            .anyMatch(
                need ->
                    offer.getDeclaredCapabilities(PackageNamespace.PACKAGE_NAMESPACE).stream()
                        .anyMatch(export -> need.matches(export) && !has.contains(nameOf(export))));
  }

  /** Prevents new wires to a bundle that is going to be uninstalled. */
  public void hide(Bundle bundle) {
    visibility.hide(bundle);
  }

  /**
   * Stops and uninstalls a bundle. A bundle that hangs is abandoned, and stays hidden from all
   * others.
   *
   * @param stuck whether the bundle's code is already known to hang, so that waiting is pointless
   * @throws MortiseException if the bundle hangs now
   */
  public void uninstall(Bundle bundle, boolean stuck) {
    visibility.hide(bundle);
    Runnable work =
        () -> {
          stopAndUninstall(bundle);
          visibility.show(bundle);
        };
    if (stuck) {
      var unused = Watchdog.spawn("stop", bundle, work);
    } else {
      var unused =
          watchdog.call(
              "stop",
              bundle,
              () -> {
                work.run();
                return true;
              });
    }
  }

  /**
   * Releases the class loaders of uninstalled bundles, except for those that a hanging bundle is
   * wired to.
   */
  public void refresh() {
    List<Bundle> free =
        wiring.getRemovalPendingBundles().stream()
            .filter(
                bundle -> withDependents(List.of(bundle)).stream().noneMatch(visibility::isHidden))
            .toList();
    if (!free.isEmpty()) {
      var refreshed = new CompletableFuture<FrameworkEvent>();
      wiring.refreshBundles(free, refreshed::complete);
      MainLoop.join(refreshed);
    }
  }

  /** The bundles whose exports a source add-on may use. */
  public List<Bundle> libraries() {
    resolveHostLibraries();
    return Stream.of(context.getBundles()).filter(this::isLibrary).toList();
  }

  /** The ids of the add-ons among the {@link #libraries}. */
  public List<Long> addonLibraryIds() {
    return Stream.of(context.getBundles())
        .filter(bundle -> AddonLocations.isAddon(bundle) && isLibrary(bundle))
        .map(Bundle::getBundleId)
        .toList();
  }

  /**
   * Resolves the built-in bundles that offer packages to add-ons. The framework prefers providers
   * that are resolved, so an add-on's wires would otherwise depend on which built-in bundles have
   * been used.
   */
  public void resolveHostLibraries() {
    if (!hostLibrariesAreResolved) {
      wiring.resolveBundles(
          Stream.of(context.getBundles())
              .filter(
                  bundle ->
                      bundle.getState() == Bundle.INSTALLED
                          && !AddonLocations.isAddon(bundle)
                          && offersPackages(bundle))
              .toList());
      hostLibrariesAreResolved = true;
    }
  }

  private boolean isLibrary(Bundle bundle) {
    BundleWiring wired = bundle.adapt(BundleWiring.class);
    return wired != null
        && (bundle.getState() == Bundle.ACTIVE || !AddonLocations.isAddon(bundle))
        && isVisible(bundle)
        && wired.getCapabilities(PackageNamespace.PACKAGE_NAMESPACE).stream()
            .anyMatch(VisibilityHook::isOffered);
  }

  private static boolean offersPackages(Bundle bundle) {
    return bundle
        .adapt(BundleRevision.class)
        .getDeclaredCapabilities(PackageNamespace.PACKAGE_NAMESPACE)
        .stream()
        .anyMatch(VisibilityHook::isOffered);
  }

  boolean isVisible(Bundle bundle) {
    return !visibility.isHidden(bundle);
  }

  private static Object nameOf(BundleCapability export) {
    return requireNonNull(export.getAttributes().get(PackageNamespace.PACKAGE_NAMESPACE));
  }

  private static void stopAndUninstall(Bundle bundle) {
    try {
      if (!isFragment(bundle)) {
        bundle.stop();
      }
    } catch (BundleException | IllegalStateException e) {
      // The framework stops the bundle even if its activator throws.
      LOG.warn("{} did not stop cleanly", bundle, e);
    }
    try {
      // Clear any interrupt from the watchdog, which was meant for the add-on's code.
      var unused = Thread.interrupted();
      bundle.uninstall();
    } catch (BundleException | IllegalStateException e) {
      LOG.warn("{} did not uninstall cleanly", bundle, e);
    }
  }
}
