package mortise.addons.osgi;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mortise.base.AddonLocations;
import org.osgi.framework.Bundle;
import org.osgi.framework.namespace.BundleNamespace;
import org.osgi.framework.namespace.ExecutionEnvironmentNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;

/**
 * Why a bundle does not resolve.
 *
 * @param reason a {@linkplain mortise.addons.text.Failures cause}
 * @param inHost whether the missing capability would have to come from Mortise or Java, so that no
 *     add-on could supply it
 * @param missing the name of the package or bundle that no enabled add-on has, or empty
 */
public record ResolutionFailure(String reason, boolean inHost, String missing) {
  private static final String NO_PROVIDER = ", which no enabled add-on provides.";
  private static final Pattern LOWEST =
      Pattern.compile("(?<!!)\\((?:bundle-)?version>?=([^)]+)\\)");
  private static final Pattern BELOW = Pattern.compile("!\\((?:bundle-)?version>=([^)]+)\\)");

  private ResolutionFailure(String reason, boolean inHost) {
    this(reason, inHost, "");
  }

  /** The reason, naming the disabled add-on that has what is missing. */
  public String reasonWith(String provider) {
    return reason.replace(
        NO_PROVIDER, ", which " + provider + " provides. That add-on is disabled.");
  }

  /**
   * Explains an unresolved bundle by one unmet requirement, preferring one that only the host could
   * meet.
   */
  static ResolutionFailure of(Bundle bundle, Bundle[] installed, VisibilityHook visibility) {
    List<BundleCapability> usable =
        Stream.of(installed)
            .map(other -> other.adapt(BundleRevision.class))
            .filter(Objects::nonNull)
            .flatMap(revision -> revision.getDeclaredCapabilities(null).stream())
            .filter(capability -> visibility.mayWire(bundle, capability))
            .toList();
    return bundle.adapt(BundleRevision.class).getDeclaredRequirements(null).stream()
        .filter(ResolutionFailure::isMandatory)
        .flatMap(requirement -> explain(requirement, usable).stream())
        .min(Comparator.comparing(found -> !found.inHost()))
        .orElse(
            new ResolutionFailure(
                "it needs packages whose versions cannot be used together.", false));
  }

  /** What a requirement asks for, such as "the package a.b 1.2.0 or later". */
  public static String describe(org.osgi.resource.Requirement requirement) {
    String filter = filterOf(requirement);
    String name = nameOf(requirement);
    String what =
        switch (requirement.getNamespace()) {
          case PackageNamespace.PACKAGE_NAMESPACE -> "the package " + name;
          case BundleNamespace.BUNDLE_NAMESPACE, "osgi.wiring.host" -> "the bundle " + name;
          case ExecutionEnvironmentNamespace.EXECUTION_ENVIRONMENT_NAMESPACE -> "Java";
          case "osgi.service" ->
              "the service " + filter.replaceAll(".*objectClass=([^)]*).*", "$1");
          default ->
              name.equals("osgi.component")
                  ? "Declarative Services"
                  : requirement.getNamespace() + " " + name;
        };
    Matcher lowest = LOWEST.matcher(filter);
    Matcher below = BELOW.matcher(filter);
    return what
        + (lowest.find()
            ? " "
                + lowest.group(1)
                + (below.find() ? " or later (below " + below.group(1) + ")" : " or later")
            : "");
  }

  private static Optional<ResolutionFailure> explain(
      BundleRequirement requirement, List<BundleCapability> usable) {
    String namespace = requirement.getNamespace();
    List<BundleCapability> ofKind =
        usable.stream().filter(capability -> capability.getNamespace().equals(namespace)).toList();
    List<Bundle> providers =
        ofKind.stream()
            .filter(requirement::matches)
            .map(capability -> capability.getRevision().getBundle())
            .toList();
    String needs = "it needs " + describe(requirement);
    if (providers.stream()
        .anyMatch(
            provider ->
                provider.getState() != Bundle.INSTALLED
                    || provider.equals(requirement.getRevision().getBundle()))) {
      return Optional.empty();
    }
    if (!providers.isEmpty()) {
      return Optional.of(
          new ResolutionFailure(
              needs + " from " + AddonLocations.idOf(providers.get(0)) + ", which is waiting too.",
              false));
    }
    if (namespace.equals(ExecutionEnvironmentNamespace.EXECUTION_ENVIRONMENT_NAMESPACE)) {
      return Optional.of(
          new ResolutionFailure(
              needs + ", and this is Java " + Runtime.version().feature() + ".", true));
    }
    String name = nameOf(requirement);
    for (BundleCapability other : ofKind) {
      if (name.equals(other.getAttributes().get(namespace))) {
        Bundle provider = other.getRevision().getBundle();
        Object version = other.getAttributes().getOrDefault("version", provider.getVersion());
        boolean inHost = !AddonLocations.isAddon(provider);
        return Optional.of(
            new ResolutionFailure(
                needs
                    + ", and "
                    + (inHost ? "this Mortise" : AddonLocations.idOf(provider))
                    + " has "
                    + version
                    + ".",
                inHost));
      }
    }
    boolean inHost = name.startsWith("mortise.");
    return Optional.of(
        new ResolutionFailure(
            needs + (inHost ? ", which this Mortise does not offer to add-ons." : NO_PROVIDER),
            inHost,
            inHost ? "" : name));
  }

  private static boolean isMandatory(BundleRequirement requirement) {
    Map<String, String> directives = requirement.getDirectives();
    return directives.getOrDefault("resolution", "mandatory").equals("mandatory")
        && directives.getOrDefault("effective", "resolve").equals("resolve");
  }

  /** The name of the package or bundle that a requirement asks for. */
  public static String nameOf(org.osgi.resource.Requirement requirement) {
    Matcher name =
        Pattern.compile("\\(" + Pattern.quote(requirement.getNamespace()) + "=([^)]+)\\)")
            .matcher(filterOf(requirement));
    return name.find() ? name.group(1) : filterOf(requirement);
  }

  private static String filterOf(org.osgi.resource.Requirement requirement) {
    return requirement.getDirectives().getOrDefault("filter", "");
  }
}
