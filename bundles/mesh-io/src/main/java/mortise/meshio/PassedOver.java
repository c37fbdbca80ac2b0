package mortise.meshio;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Words the warning about the parts of an OBJ or MTL file that an import does not keep. */
final class PassedOver {
  static final String WEIGHTS = "the weights of vertices";

  private static final int MAX_NAMED = 12;
  private static final Map<String, String> MEANINGS =
      Map.of(
          "g",
          "groups (g)",
          "p",
          "points (p)",
          "curv",
          "curves (curv)",
          "surf",
          "surfaces (surf)",
          "ka",
          "ambient colours (Ka)",
          "ks",
          "specular colours (Ks)",
          "ke",
          "emission (Ke)",
          "ns",
          "shininess (Ns)",
          "ni",
          "refraction (Ni)",
          "illum",
          "lighting models (illum)");

  private PassedOver() {}

  /** Notes the keyword of a line that is not read. */
  static void note(Set<String> parts, String keyword) {
    if (parts.size() < MAX_NAMED) {
      parts.add(MEANINGS.getOrDefault(keyword, MeshTokenizer.quote(keyword) + " lines"));
    }
  }

  static void warn(Collection<String> parts, Path file, Consumer<String> warnings) {
    if (!parts.isEmpty()) {
      warnings.accept(
          "Mortise does not keep these parts of "
              + file.getFileName()
              + ": "
              + parts.stream().limit(MAX_NAMED).collect(joining(", "))
              + ".");
    }
  }

  static void warnOfDegenerate(int count, Consumer<String> warnings) {
    if (count > 0) {
      warnings.accept(
          (count == 1
                  ? "One face or line has too few corners, and was"
                  : count + " faces or lines have too few corners, and were")
              + " left out.");
    }
  }
}
