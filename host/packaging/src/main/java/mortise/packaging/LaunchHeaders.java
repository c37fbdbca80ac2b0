package mortise.packaging;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mortise.base.OfferedPackages;
import mortise.launch.SharedBundles;
import org.apache.felix.framework.util.manifestparser.ManifestParser;
import org.osgi.framework.Constants;

/**
 * Shortens the headers with which the command line installs the built-in bundles. Felix would
 * otherwise spend an eighth of a start on parsing and resolving what bnd has already checked. An
 * embedded host installs the same bundles with their full manifests.
 */
final class LaunchHeaders {
  private static final Pattern USES = Pattern.compile(";uses:=(\"[^\"]*\"|[^;]*)");

  private static final Pattern KEPT =
      Pattern.compile(
          "Bundle-.*|Mortise-.*|Service-Component|.*(Import|Export)-Package|.*-Capability|Multi-Release");

  /** The packages that built-in bundles offer to add-ons. */
  private final Set<String> offered;

  /** The packages that a built-in bundle gets from another through a wire. */
  private final Set<String> imported;

  private final List<String> onClassPath;

  /** The second argument has the file names of the JARs on the launcher's class path. */
  LaunchHeaders(List<BuiltInBundle> bundles, List<String> onClassPath) {
    this.onClassPath = onClassPath;
    offered =
        bundles.stream()
            .flatMap(bundle -> exportsOf(bundle.headers()))
            .filter(OfferedPackages::contains)
            .collect(toSet());
    imported =
        bundles.stream()
            .flatMap(
                bundle ->
                    clausesOf(bundle.headers().getOrDefault(Constants.IMPORT_PACKAGE, ""))
                        .filter(neededImportsOf(bundle)))
            .map(LaunchHeaders::nameOf)
            .collect(toSet());
  }

  /** Returns the names and values of a bundle's headers, in turn. */
  List<String> of(BuiltInBundle bundle) {
    Map<String, String> headers = bundle.headers();
    headers.keySet().removeIf(KEPT.asMatchPredicate().negate());
    retain(headers, Constants.IMPORT_PACKAGE, neededImportsOf(bundle));
    // An export that no add-on may use and no wire leads to is left out. Scripts use Groovy's own
    // class loader, and so need none of its exports.
    retain(
        headers,
        Constants.EXPORT_PACKAGE,
        clause -> offered.contains(nameOf(clause)) || imported.contains(nameOf(clause)));
    // The build has resolved the bundles' requirements together.
    headers.remove(Constants.REQUIRE_CAPABILITY);
    retain(
        headers,
        Constants.PROVIDE_CAPABILITY,
        clause -> clause.startsWith("osgi.") && !clause.contains("=\"mortise."));
    for (String name : List.of(Constants.EXPORT_PACKAGE, Constants.PROVIDE_CAPABILITY)) {
      headers.computeIfPresent(
          name,
          (unused, value) -> clausesOf(value).map(this::withoutHiddenUses).collect(joining(",")));
    }
    if (onClassPath.contains(bundle.fileName())) {
      headers.put(SharedBundles.ON_CLASS_PATH, "true");
    }
    return headers.entrySet().stream()
        .flatMap(header -> Stream.of(header.getKey(), header.getValue()))
        .toList();
  }

  /**
   * A bundle on the class path needs no wires to load classes. Its wires to offered packages still
   * decide which services it sees, and all its wires bind the add-ons that use its packages. Every
   * bundle gets the {@code java} packages, with or without a wire.
   */
  private Predicate<String> neededImportsOf(BuiltInBundle bundle) {
    Set<String> exports = exportsOf(bundle.headers()).collect(toSet());
    boolean needsAllWires =
        !onClassPath.contains(bundle.fileName()) || !Collections.disjoint(exports, offered);
    return clause ->
        offered.contains(nameOf(clause))
            || (needsAllWires && !exports.contains(nameOf(clause)) && !clause.startsWith("java."));
  }

  /** A uses constraint matters only where add-ons can bring another version of a package. */
  private String withoutHiddenUses(String clause) {
    return offered.contains(nameOf(clause)) || clause.startsWith("osgi.extender;")
        ? clause
        : USES.matcher(clause).replaceAll("");
  }

  private static void retain(Map<String, String> headers, String name, Predicate<String> wanted) {
    headers.computeIfPresent(
        name, (unused, value) -> clausesOf(value).filter(wanted).collect(joining(",")));
    headers.remove(name, "");
  }

  private static Stream<String> exportsOf(Map<String, String> headers) {
    return clausesOf(headers.getOrDefault(Constants.EXPORT_PACKAGE, "")).map(LaunchHeaders::nameOf);
  }

  private static Stream<String> clausesOf(String header) {
    return ManifestParser.parseDelimitedString(header, ",").stream();
  }

  private static String nameOf(String clause) {
    return clause.split(";", -1)[0];
  }
}
