package mortise.addons.osgi;

import java.util.Collection;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import mortise.base.AddonLocations;
import mortise.base.LaunchProperties;
import mortise.base.OfferedPackages;
import org.osgi.framework.Bundle;
import org.osgi.framework.hooks.resolver.ResolverHook;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;

/**
 * Decides what a bundle may be wired to. Add-ons see the API, OSGi, SLF4J, JOML, the JDK and each
 * other. The host's own packages and libraries stay hidden, so they can change freely.
 */
final class VisibilityHook implements ResolverHookFactory, ResolverHook {

  private final Set<Bundle> hidden = ConcurrentHashMap.newKeySet();

  /** Prevents new wires to a bundle that is being replaced or uninstalled. */
  void hide(Bundle bundle) {
    hidden.add(bundle);
  }

  void show(Bundle bundle) {
    hidden.remove(bundle);
  }

  boolean isHidden(Bundle bundle) {
    return hidden.contains(bundle);
  }

  /** Whether add-ons may use a capability. */
  static boolean isOffered(BundleCapability capability) {
    Bundle provider = capability.getRevision().getBundle();
    String namespace = capability.getNamespace();
    if (AddonLocations.isAddon(provider)
        || isApplication(provider)
        || !namespace.startsWith("osgi.wiring.")) {
      return true;
    }
    String name = String.valueOf(capability.getAttributes().get(namespace));
    if (provider.getBundleId() == 0) {
      return !name.startsWith("mortise.") || name.startsWith("mortise.api.");
    }
    return namespace.equals(PackageNamespace.PACKAGE_NAMESPACE) && OfferedPackages.contains(name);
  }

  /** Whether a bundle belongs to the program that has started the host. */
  static boolean isApplication(Bundle bundle) {
    return bundle.getLocation().startsWith(LaunchProperties.APPLICATION_LOCATION);
  }

  boolean mayWire(Bundle user, BundleCapability capability) {
    Bundle provider = capability.getRevision().getBundle();
    if (!AddonLocations.isAddon(user)) {
      return !AddonLocations.isAddon(provider);
    }
    // A version must not take its own packages from another that is installed beside it.
    return isOffered(capability)
        && (provider.equals(user) || !(isHidden(provider) || sameAddon(user, provider)));
  }

  private static boolean sameAddon(Bundle one, Bundle other) {
    return AddonLocations.isAddon(one)
        && AddonLocations.isAddon(other)
        && AddonLocations.idOf(one)
            .split("@", -1)[0]
            .equals(AddonLocations.idOf(other).split("@", -1)[0]);
  }

  @Override
  public ResolverHook begin(Collection<BundleRevision> triggers) {
    return this;
  }

  @Override
  public void filterMatches(
      BundleRequirement requirement, Collection<BundleCapability> candidates) {
    candidates.removeIf(candidate -> !mayWire(requirement.getRevision().getBundle(), candidate));
  }

  @Override
  public void filterSingletonCollisions(
      BundleCapability singleton, Collection<BundleCapability> collisions) {
    collisions.removeIf(
        other -> sameAddon(singleton.getRevision().getBundle(), other.getRevision().getBundle()));
  }

  @Override
  public void filterResolvable(Collection<BundleRevision> candidates) {}

  @Override
  public void end() {}
}
