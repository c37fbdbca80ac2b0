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
import mortise.base.Messages;
import mortise.wm.loop.MainLoop;
import mortise.wm.registry.Faults;
import mortise.wm.registry.Owner;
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

/** Puts add-ons into the framework and takes them out. Failures read as the rest of a sentence. */
public final class AddonBundles {
  private static final Logger LOG = LoggerFactory.getLogger(AddonBundles.class);

  private final BundleContext context;
  private final FrameworkWiring wiring;
  private final Watchdog watchdog;
  private final VisibilityHook visibility = new VisibilityHook();
  private final Set<String> builtIn;
  private long serial;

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

  /** The id of the add-on that a bundle was installed for. */
  public static String idOf(Bundle bundle) {
    String location = bundle.getLocation();
    return location.substring(Owner.ADDON_LOCATION.length(), location.lastIndexOf('/'));
  }

  public static boolean isFragment(Bundle bundle) {
    return (bundle.adapt(BundleRevision.class).getTypes() & BundleRevision.TYPE_FRAGMENT) != 0;
  }

  /** Differs whenever what the host offers to add-ons may. */
  public String identity() {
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

  /** What Mortise and Java offer to add-ons. Any thread may ask. */
  public List<BundleCapability> offeredByHost() {
    return Stream.of(context.getBundles())
        .filter(bundle -> !Owner.isAddon(bundle))
        .flatMap(
            bundle -> bundle.adapt(BundleRevision.class).getDeclaredCapabilities(null).stream())
        .filter(VisibilityHook::isOffered)
        .toList();
  }

  /** Whether a package is one that the host has, and keeps from add-ons. */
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

  /** A location for one more bundle of an add-on. */
  public String locationFor(String id) {
    if (Preferences.RESERVED_IDS.contains(id) || id.equals("mortise.api") || builtIn.contains(id)) {
      throw new MortiseException("its id " + Messages.quote(id) + " belongs to a part of Mortise.");
    }
    return Owner.ADDON_LOCATION + id + "/" + ++serial;
  }

  /** Installs a JAR beside any other version of it. Any thread may call it. */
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

  /** Resolves a bundle, or says what it lacks. */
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
   * Runs a trial of new bundles, which meanwhile find neither the packages nor the services of
   * those that they are to replace.
   */
  public void trying(Collection<Bundle> candidates, Collection<Bundle> replaced, Runnable staged) {
    Set<Bundle> askers = Set.copyOf(candidates);
    Set<Bundle> hidden = Set.copyOf(replaced);
    FindHook hook =
        (asker, name, filter, all, found) -> {
          if (askers.contains(asker.getBundle())) {
            found.removeIf(
                service ->
                    Optional.ofNullable(service.getBundle()).filter(hidden::contains).isPresent());
          }
        };
    ServiceRegistration<?> registration = context.registerService(FindHook.class, hook, null);
    hidden.forEach(visibility::hide);
    try {
      staged.run();
    } finally {
      hidden.forEach(visibility::show);
      registration.unregister();
    }
  }

  /** The bundles that are wired to these, directly or through others, and these themselves. */
  public Collection<Bundle> withDependents(Collection<Bundle> bundles) {
    return wiring.getDependencyClosure(bundles);
  }

  /**
   * Whether a resolved bundle has done without something that a new one offers: an optional
   * package, or a fragment.
   */
  public static boolean wouldUse(Bundle user, Bundle newcomer) {
    BundleWiring wired = user.adapt(BundleWiring.class);
    if (wired == null) {
      return false;
    }
    BundleRevision offer = newcomer.adapt(BundleRevision.class);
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

  /**
   * Stops a bundle. If it hangs, it is left to itself and hidden from all others.
   *
   * @param stuck whether its code is known to hang, so that there is no use in waiting
   * @throws MortiseException if it hangs now
   */
  public void uninstall(Bundle bundle, boolean stuck) {
    visibility.hide(bundle);
    Runnable work =
        () -> {
          takeOut(bundle);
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
   * Lets go of the class loaders of uninstalled bundles, unless a bundle that hangs is wired to
   * them.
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
    return Stream.of(context.getBundles())
        .filter(bundle -> bundle.getState() == Bundle.ACTIVE && isVisible(bundle))
        .filter(
            bundle ->
                bundle
                    .adapt(BundleWiring.class)
                    .getCapabilities(PackageNamespace.PACKAGE_NAMESPACE)
                    .stream()
                    .anyMatch(VisibilityHook::isOffered))
        .toList();
  }

  boolean isVisible(Bundle bundle) {
    return !visibility.isHidden(bundle);
  }

  private static Object nameOf(BundleCapability export) {
    return requireNonNull(export.getAttributes().get(PackageNamespace.PACKAGE_NAMESPACE));
  }

  private static void takeOut(Bundle bundle) {
    try {
      if (!isFragment(bundle)) {
        bundle.stop();
      }
    } catch (BundleException | IllegalStateException e) {
      // It has stopped all the same.
      LOG.warn("{} did not stop cleanly", bundle, e);
    }
    try {
      // The watchdog's interrupt was meant for the add-on.
      var unused = Thread.interrupted();
      bundle.uninstall();
    } catch (BundleException | IllegalStateException e) {
      LOG.warn("{} did not uninstall cleanly", bundle, e);
    }
  }
}
