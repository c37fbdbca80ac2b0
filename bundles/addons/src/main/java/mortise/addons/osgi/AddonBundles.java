package mortise.addons.osgi;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.wm.MainLoop;
import mortise.wm.registry.Faults;
import mortise.wm.registry.Owner;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Puts add-ons into the framework and takes them out. Failures read as the rest of a sentence. */
public final class AddonBundles {
  private static final Logger LOG = LoggerFactory.getLogger(AddonBundles.class);

  private final BundleContext context;
  private final FrameworkWiring wiring;
  private long serial;

  public AddonBundles(BundleContext context) {
    this.context = context;
    this.wiring = context.getBundle(0).adapt(FrameworkWiring.class);
    context.registerService(ResolverHookFactory.class, new Visibility(), null);
  }

  /** The id of the add-on that a bundle was installed for. */
  public static String idOf(Bundle bundle) {
    String location = bundle.getLocation();
    return location.substring(Owner.ADDON_LOCATION.length(), location.lastIndexOf('/'));
  }

  static boolean sameAddon(Bundle one, Bundle other) {
    return Owner.isAddon(one) && Owner.isAddon(other) && idOf(one).equals(idOf(other));
  }

  /** Installs a JAR beside any other version of it. */
  public Bundle install(String id, byte[] jar) {
    if (id.startsWith("mortise.")
        && Stream.of(context.getBundles())
            .anyMatch(bundle -> !Owner.isAddon(bundle) && id.equals(bundle.getSymbolicName()))) {
      throw new MortiseException("its id " + Messages.quote(id) + " belongs to a part of Mortise.");
    }
    try {
      serial++;
      return context.installBundle(
          Owner.ADDON_LOCATION + id + "/" + serial, new ByteArrayInputStream(jar));
    } catch (BundleException e) {
      throw new MortiseException(
          "the framework refuses it: " + Objects.requireNonNullElse(e.getCause(), e).getMessage(),
          e);
    }
  }

  /** Resolves a bundle, or says what it lacks. */
  public Optional<Shortfall> resolve(Bundle bundle) {
    return wiring.resolveBundles(List.of(bundle))
        ? Optional.empty()
        : Optional.of(Shortfall.of(bundle, context.getBundles()));
  }

  public void start(Bundle bundle) {
    try {
      bundle.start(Bundle.START_TRANSIENT);
    } catch (BundleException e) {
      throw new MortiseException(
          "it failed to start: "
              + Faults.describe(Objects.requireNonNullElse(e.getCause(), e), bundle)
              + ".",
          e);
    }
  }

  /** Refuses a new version that would strand an add-on which is wired to the old one. */
  public void requireSuccessor(Bundle old, Bundle successor) {
    BundleWiring wired = old.adapt(BundleWiring.class);
    List<BundleCapability> offered =
        successor.adapt(BundleRevision.class).getDeclaredCapabilities(null);
    for (BundleWire wire : wired == null ? List.<BundleWire>of() : wired.getProvidedWires(null)) {
      BundleRequirement need = wire.getRequirement();
      Bundle user = wire.getRequirer().getBundle();
      boolean met =
          offered.stream()
              .anyMatch(
                  capability ->
                      capability.getNamespace().equals(need.getNamespace())
                          && need.matches(capability));
      if (!met && !user.equals(old) && Shortfall.isMandatory(need)) {
        throw new MortiseException(
            idOf(user)
                + " needs "
                + Shortfall.describe(need)
                + ", which this version does not provide.");
      }
    }
  }

  /** The bundles that are wired to this one, directly or through others. */
  public List<Bundle> dependents(Bundle bundle) {
    return wiring.getDependencyClosure(List.of(bundle)).stream()
        .filter(other -> !other.equals(bundle))
        .toList();
  }

  /** Uninstalls a bundle and lets go of its class loader. Its dependents are left unresolved. */
  public void uninstall(Bundle bundle) {
    try {
      dependents(bundle).forEach(AddonBundles::stop);
      stop(bundle);
      bundle.uninstall();
    } catch (BundleException e) {
      LOG.warn("{} did not uninstall cleanly", bundle, e);
    }
    var refreshed = new CompletableFuture<FrameworkEvent>();
    wiring.refreshBundles(List.of(bundle), refreshed::complete);
    MainLoop.join(refreshed);
  }

  /** The bundles whose exports a source add-on may use. */
  public List<Bundle> libraries() {
    return Stream.of(context.getBundles())
        .filter(bundle -> bundle.getBundleId() != 0 && bundle.getState() == Bundle.ACTIVE)
        .filter(
            bundle ->
                bundle
                    .adapt(BundleWiring.class)
                    .getCapabilities(PackageNamespace.PACKAGE_NAMESPACE)
                    .stream()
                    .anyMatch(Visibility::isOffered))
        .toList();
  }

  private static void stop(Bundle bundle) {
    try {
      bundle.stop();
    } catch (BundleException e) {
      // It has stopped all the same.
      LOG.warn("{} did not stop cleanly", bundle, e);
    }
  }
}
