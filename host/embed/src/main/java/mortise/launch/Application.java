package mortise.launch;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a program makes of the distribution.
 *
 * @param leftOut the starts of the file names of the distribution's bundles that it does without
 * @param bundles its own bundle JARs
 * @param packages a class of each package of its class path that add-ons may use, and that
 *     package's version
 */
public record Application(
    String name, Set<String> leftOut, List<Path> bundles, Map<Class<?>, String> packages) {
  /** The distribution as it is. */
  public static final Application MORTISE =
      new Application("Mortise", Set.of(), List.of(), Map.of());
}
