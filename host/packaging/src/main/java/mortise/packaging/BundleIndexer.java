package mortise.packaging;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import mortise.base.ServiceIndex;
import mortise.launch.IndexedBundle;
import org.osgi.framework.Constants;

/**
 * Makes the distribution's index of bundles, and disables each delayed component that no other
 * component refers to. The kernel enables such a component when its service is first needed.
 */
final class BundleIndexer {
  private BundleIndexer() {}

  /**
   * Changes the contents of the bundles, and returns the text of the index.
   *
   * @param onClassPath the file names of the JARs on the launcher's class path
   */
  static String index(List<BuiltInBundle> bundles, List<String> onClassPath) throws IOException {
    Set<String> referenced = referencesOf(bundles.stream());
    var headers = new LaunchHeaders(bundles, onClassPath);
    var index = new StringBuilder();
    for (BuiltInBundle bundle : bundles) {
      if (!bundle.components().isEmpty()) {
        bundle.components().stream()
            .filter(component -> canWait(component, referenced))
            .forEach(ComponentDescription::disable);
        bundle.storeDescriptions();
      }
      index.append(
          new IndexedBundle(
                  bundle.fileName(),
                  startsAtLaunch(bundle, bundles),
                  headers.of(bundle),
                  ServiceIndex.write(
                      bundle.components().stream()
                          .filter(ComponentDescription::isDelayed)
                          .map(ComponentDescription::serviceProperties)
                          .toList()))
              .toLines());
    }
    return index.toString();
  }

  private static boolean startsAtLaunch(BuiltInBundle bundle, List<BuiltInBundle> all) {
    Set<String> referencedByOthers =
        referencesOf(all.stream().filter(other -> !other.equals(bundle)));
    return bundle.headers().containsKey(Constants.BUNDLE_ACTIVATOR)
        || !bundle.components().stream()
            .allMatch(component -> canWait(component, referencedByOthers));
  }

  private static boolean canWait(ComponentDescription component, Set<String> referenced) {
    return component.isDelayed()
        && Collections.disjoint(component.providedInterfaces(), referenced);
  }

  private static Set<String> referencesOf(Stream<BuiltInBundle> bundles) {
    return bundles
        .flatMap(bundle -> bundle.components().stream())
        .flatMap(component -> component.referencedInterfaces().stream())
        .collect(toSet());
  }
}
