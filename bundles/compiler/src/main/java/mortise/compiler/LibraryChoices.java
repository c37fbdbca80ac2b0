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
 * The sets of bundles that a source could be compiled against, where a library has several
 * versions.
 */
final class LibraryChoices {
  private LibraryChoices() {}

  /**
   * The highest version of each first, and then with one library at an older version.
   *
   * @param own the source's packages. A bundle that exports one is its own earlier build, and is
   *     left out.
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
