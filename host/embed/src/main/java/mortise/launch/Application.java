package mortise.launch;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * How a program customises the distribution.
 *
 * @param leftOut the prefixes of the file names of the distribution's bundles that are not
 *     installed
 * @param bundles the program's own bundle JARs
 * @param packages the packages on the class path that add-ons may use, each given as one of its
 *     classes and its version
 * @param settings more of the {@link mortise.base.LaunchProperties}
 */
public record Application(
    String name,
    Set<String> leftOut,
    List<Path> bundles,
    Map<Class<?>, String> packages,
    Map<String, String> settings) {
  /** The distribution as it is. */
  public static final Application MORTISE =
      new Application("Mortise", Set.of(), List.of(), Map.of(), Map.of());
}
