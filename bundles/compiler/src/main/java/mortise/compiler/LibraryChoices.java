package mortise.compiler;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleRevision;

/**
 * Lists the sets of bundles that source could be compiled against when several versions of a
 * library are installed.
 */
final class LibraryChoices {
  private LibraryChoices() {}

  /**
   * Returns the sets in the order in which to try them. The first has the highest version of each
   * library, and each later one has a single library at an older version.
   *
   * @param own the source's packages. A bundle that exports one of them is an earlier build of the
   *     same add-on, and is left out.
   */
  static List<List<Bundle>> of(List<Bundle> libraries, Set<String> own) {
    var versionsByName = new LinkedHashMap<String, List<Bundle>>();
    for (Bundle library : libraries) {
      if (library
          .adapt(BundleRevision.class)
          .getDeclaredCapabilities(PackageNamespace.PACKAGE_NAMESPACE)
          .stream()
          .noneMatch(
              export ->
                  own.contains(
                      String.valueOf(
                          export.getAttributes().get(PackageNamespace.PACKAGE_NAMESPACE))))) {
        versionsByName
            .computeIfAbsent(library.getSymbolicName(), name -> new ArrayList<>())
            .add(library);
      }
    }
    versionsByName
        .values()
        .forEach(versions -> versions.sort(Comparator.comparing(Bundle::getVersion).reversed()));
    List<Bundle> highest =
        versionsByName.values().stream().map(versions -> versions.get(0)).toList();
    var choices = new ArrayList<List<Bundle>>(List.of(highest));
    for (List<Bundle> versions : versionsByName.values()) {
      for (Bundle older : versions.subList(1, versions.size())) {
        choices.add(
            highest.stream()
                .map(library -> library.equals(versions.get(0)) ? older : library)
                .toList());
      }
    }
    return choices;
  }
}
