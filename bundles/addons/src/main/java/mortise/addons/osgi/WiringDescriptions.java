package mortise.addons.osgi;

import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;
import mortise.base.AddonLocations;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** Describes, in lines for the user, what a resolved bundle shares with other add-ons. */
public final class WiringDescriptions {
  private WiringDescriptions() {}

  public static List<String> exportsOf(BundleWiring wiring) {
    return Objects.requireNonNullElse(
            wiring.getCapabilities(PackageNamespace.PACKAGE_NAMESPACE), List.<BundleCapability>of())
        .stream()
        .map(
            export ->
                export.getAttributes().get(PackageNamespace.PACKAGE_NAMESPACE)
                    + " "
                    + export.getAttributes().get("version"))
        .sorted()
        .toList();
  }

  /** The packages and services that the bundle gets from other add-ons. */
  public static List<String> providersOf(BundleWiring wiring) {
    Bundle self = wiring.getBundle();
    var lines = new TreeSet<String>();
    for (BundleWire wire :
        Objects.requireNonNullElse(wiring.getRequiredWires(null), List.<BundleWire>of())) {
      Bundle provider = wire.getProvider().getBundle();
      if (isOther(provider, self)) {
        lines.add(ResolutionFailure.describe(wire.getRequirement()) + ", from " + nameOf(provider));
      }
    }
    for (ServiceReference<?> service :
        Objects.requireNonNullElse(self.getServicesInUse(), new ServiceReference<?>[0])) {
      Bundle provider = service.getBundle();
      if (provider != null && isOther(provider, self)) {
        lines.add(
            "the service "
                + String.join(
                    " and ",
                    (String[]) service.getProperty(org.osgi.framework.Constants.OBJECTCLASS))
                + ", from "
                + nameOf(provider));
      }
    }
    return List.copyOf(lines);
  }

  public static List<String> usersOf(BundleWiring wiring) {
    Bundle self = wiring.getBundle();
    return Stream.concat(
            Objects.requireNonNullElse(wiring.getProvidedWires(null), List.<BundleWire>of())
                .stream()
                .map(wire -> wire.getRequirer().getBundle()),
            Stream.ofNullable(self.getRegisteredServices())
                .flatMap(Stream::of)
                .flatMap(
                    service -> Stream.ofNullable(service.getUsingBundles()).flatMap(Stream::of)))
        .filter(user -> isOther(user, self))
        .map(WiringDescriptions::nameOf)
        .distinct()
        .sorted()
        .toList();
  }

  private static boolean isOther(Bundle bundle, Bundle self) {
    return AddonLocations.isAddon(bundle) && !bundle.equals(self);
  }

  private static String nameOf(Bundle bundle) {
    return AddonLocations.idOf(bundle) + " " + bundle.getVersion();
  }
}
