package mortise.addons.osgi;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mortise.addons.source.ClassContents;
import mortise.base.AddonLocations;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Tells from a bundle's headers and wires whether it could notice another add-on, or be noticed by
 * one.
 */
public final class IsolationCheck {
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern HOST_PACKAGE =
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

  private static final List<String> FRAMEWORK_TYPES =
      List.of(
          "org/osgi/framework/",
          "org/osgi/service/component/ComponentContext",
          "org/osgi/service/component/runtime/");
  private static final int MAX_SEARCHED_BYTES = 1 << 20;

  private IsolationCheck() {}

  /**
   * Whether a bundle uses only what the host offers, and provides no package and no capability
   * other than services.
   */
  static boolean isWiredToHostAlone(Bundle bundle) {
    return !looksForOthers(bundle)
        && header(bundle, Constants.EXPORT_PACKAGE).isEmpty()
        && clauses(bundle, Constants.IMPORT_PACKAGE).allMatch(HOST_PACKAGE.asMatchPredicate())
        && clauses(bundle, Constants.PROVIDE_CAPABILITY)
            .allMatch(clause -> clause.startsWith("osgi.service;"))
        && clauses(bundle, Constants.REQUIRE_CAPABILITY)
            .allMatch(
                clause -> clause.startsWith("osgi.ee;") || clause.startsWith("osgi.extender;"))
        && bundle.adapt(BundleWiring.class).getRequiredWires(null).stream()
            .noneMatch(wire -> AddonLocations.isAddon(wire.getProvider().getBundle()))
        && bundle.adapt(BundleWiring.class).getProvidedWires(null).isEmpty();
  }

  /**
   * Whether a bundle may look for other bundles or their contributions, and therefore needs all of
   * them to be installed.
   */
  public static boolean looksForOthers(Bundle bundle) {
    return WIRING.stream().anyMatch(name -> !header(bundle, name).isEmpty())
        || FRAMEWORK.matcher(header(bundle, Constants.IMPORT_PACKAGE)).find()
        || header(bundle, Constants.REQUIRE_CAPABILITY).contains("objectClass=mortise.api.")
        || header(bundle, Constants.REQUIRE_CAPABILITY).contains("osgi.identity");
  }

  /**
   * Whether a JAR's code may ask the framework for services or components. A large JAR counts as
   * such, because searching it would take longer than registering the built-in services.
   */
  public static boolean mayLookUpServices(byte[] jar) {
    return jar.length > MAX_SEARCHED_BYTES || ClassContents.mayMention(jar, FRAMEWORK_TYPES);
  }

  /** The clauses of a header, with quoted text removed so that its commas do not split a clause. */
  private static Stream<String> clauses(Bundle bundle, String name) {
    return Stream.of(QUOTED.matcher(header(bundle, name)).replaceAll("").split(",", -1))
        .map(String::strip)
        .filter(clause -> !clause.isEmpty());
  }

  private static String header(Bundle bundle, String name) {
    return Objects.requireNonNullElse(bundle.getHeaders("").get(name), "");
  }
}
