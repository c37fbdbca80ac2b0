package mortise.base;

import java.util.List;

/**
 * Tells which packages of the built-in bundles add-ons may use. All others are hidden from them.
 */
public final class OfferedPackages {
  private static final List<String> PREFIXES =
      List.of("mortise.api.", "org.osgi.", "org.joml", "org.jspecify.");

  private OfferedPackages() {}

  /** Whether add-ons may import a package that a built-in bundle exports. */
  public static boolean contains(String name) {
    return PREFIXES.stream().anyMatch(name::startsWith);
  }
}
