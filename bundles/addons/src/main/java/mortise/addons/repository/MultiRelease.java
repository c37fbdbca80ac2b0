package mortise.addons.repository;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.felix.utils.resource.CapabilityImpl;
import org.apache.felix.utils.resource.RequirementImpl;
import org.apache.felix.utils.resource.ResourceImpl;
import org.osgi.resource.Capability;
import org.osgi.resource.Resource;

/**
 * Reads the way in which bnd indexes a multi-release JAR. The JAR's resource requires one of
 * several synthetic resources, and each of those has the JAR's requirements for one range of Java
 * versions.
 */
final class MultiRelease {
  private static final String NAMESPACE = "bnd.multirelease";

  private MultiRelease() {}

  /** Gives each multi-release JAR the requirements that it has on the running Java. */
  static List<Resource> forThisJava(List<Resource> resources) {
    List<Capability> variants =
        resources.stream()
            .flatMap(resource -> resource.getCapabilities(NAMESPACE).stream())
            .toList();
    return resources.stream()
        .map(
            resource ->
                resource.getRequirements(NAMESPACE).isEmpty()
                    ? resource
                    : merge(resource, variants))
        .toList();
  }

  private static Resource merge(Resource jar, List<Capability> variants) {
    List<Resource> own =
        variants.stream()
            .filter(BundleResources.matcherOf(jar.getRequirements(NAMESPACE).get(0)))
            .map(Capability::getResource)
            .toList();
    var merged = new ResourceImpl();
    jar.getCapabilities(null)
        .forEach(offer -> merged.addCapability(new CapabilityImpl(merged, offer)));
    Consumer<Resource> takeRequirements =
        from ->
            from.getRequirements(null).stream()
                .filter(need -> !need.getNamespace().equals(NAMESPACE))
                .forEach(need -> merged.addRequirement(new RequirementImpl(merged, need)));
    takeRequirements.accept(jar);
    // If no variant fits, the requirements of any one of them explain why.
    own.stream()
        .filter(MultiRelease::fitsThisJava)
        .findFirst()
        .or(() -> own.stream().findFirst())
        .ifPresent(takeRequirements);
    return merged;
  }

  private static boolean fitsThisJava(Resource variant) {
    Capability java =
        new CapabilityImpl(
            variant,
            "osgi.ee",
            Map.of(),
            Map.of(
                "osgi.ee",
                "JavaSE",
                "version",
                new org.osgi.framework.Version(Runtime.version().feature(), 0, 0)));
    return variant.getRequirements("osgi.ee").stream()
        .allMatch(need -> BundleResources.matcherOf(need).test(java));
  }
}
