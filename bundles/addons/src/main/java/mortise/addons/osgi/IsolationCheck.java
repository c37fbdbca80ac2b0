package mortise.addons.osgi;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mortise.wm.registry.Owner;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleWiring;

/** Tells from a bundle's headers whether it could notice another add-on, or be noticed by one. */
public final class IsolationCheck {
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern HOSTS_OWN =
      Pattern.compile(
          "(mortise\\.api\\.|org\\.(joml|slf4j|jspecify)\\b|javax?\\.)[^;]*+(;version=)?");
  private static final Pattern FRAMEWORK =
      Pattern.compile("org\\.osgi\\.(framework|util\\.tracker|service\\.component)");
  private static final List<String> WIRING =
      List.of(
          Constants.REQUIRE_BUNDLE,
          Constants.FRAGMENT_HOST,
          Constants.DYNAMICIMPORT_PACKAGE,
          Constants.BUNDLE_ACTIVATOR);

  private IsolationCheck() {}

  /** Whether it uses only what the host offers, and offers no package or capability. */
  static boolean isWiredToHostAlone(Bundle bundle) {
    return !looksForOthers(bundle)
        && header(bundle, Constants.EXPORT_PACKAGE).isEmpty()
        && clauses(bundle, Constants.IMPORT_PACKAGE).allMatch(HOSTS_OWN.asMatchPredicate())
        && clauses(bundle, Constants.PROVIDE_CAPABILITY)
            .allMatch(clause -> clause.startsWith("osgi.service;"))
        && clauses(bundle, Constants.REQUIRE_CAPABILITY)
            .allMatch(
                clause -> clause.startsWith("osgi.ee;") || clause.startsWith("osgi.extender;"))
        && bundle.adapt(BundleWiring.class).getRequiredWires(null).stream()
            .noneMatch(wire -> Owner.isAddon(wire.getProvider().getBundle()))
        && bundle.adapt(BundleWiring.class).getProvidedWires(null).isEmpty();
  }

  /**
   * Whether it may look for other bundles, or for their contributions, and so needs all to be
   * there.
   */
  public static boolean looksForOthers(Bundle bundle) {
    return WIRING.stream().anyMatch(name -> !header(bundle, name).isEmpty())
        || FRAMEWORK.matcher(header(bundle, Constants.IMPORT_PACKAGE)).find()
        || header(bundle, Constants.REQUIRE_CAPABILITY).contains("objectClass=mortise.api.")
        || header(bundle, Constants.REQUIRE_CAPABILITY).contains("osgi.identity");
  }

  /** With what was in quotes left out. */
  private static Stream<String> clauses(Bundle bundle, String name) {
    return Stream.of(QUOTED.matcher(header(bundle, name)).replaceAll("").split(",", -1))
        .map(String::strip)
        .filter(clause -> !clause.isEmpty());
  }

  private static String header(Bundle bundle, String name) {
    return Objects.requireNonNullElse(bundle.getHeaders("").get(name), "");
  }
}
