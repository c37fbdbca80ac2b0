package mortise.addons.check;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import mortise.base.JarEntries;
import mortise.base.TextLines;
import mortise.compiler.ComponentCheck;

/** Finds the mistakes that can be seen in a bundle without running it. */
public final class JarInspection {
  private static final String SOURCES = "OSGI-OPT/src/";

  private final List<Finding> findings = new ArrayList<>();
  private final Map<String, String> sources = new TreeMap<>();

  /**
   * Reads a bundle.
   *
   * @param isInternal tells whether a package is one that the host hides from add-ons
   */
  public JarInspection(byte[] jar, Predicate<String> isInternal) throws IOException {
    try (var in = new ZipInputStream(new ByteArrayInputStream(jar))) {
      for (ZipEntry entry; (entry = in.getNextEntry()) != null; ) {
        String name = entry.getName();
        if (name.endsWith(".class")) {
          ComponentCheck.lackingComponent(in.readAllBytes())
              .ifPresent(
                  type ->
                      findings.add(
                          Finding.of(
                              FindingKind.MISSING_COMPONENT,
                              type
                                  + " is a contribution but no component, so the host cannot find it.")));
        } else if (name.startsWith(SOURCES) && JarEntries.isSource(name)) {
          // The compiler has already warned of a doubtful encoding.
          sources.put(
              name.substring(SOURCES.length()),
              TextLines.decode(in.readAllBytes(), name, warning -> {}));
        } else if (name.equalsIgnoreCase(JarFile.MANIFEST_NAME)) {
          ComponentCheck.importsOf(new Manifest(new ByteArrayInputStream(in.readAllBytes())))
              .stream()
              .filter(isInternal)
              .forEach(
                  used ->
                      findings.add(
                          Finding.of(
                              FindingKind.INTERNAL_IMPORT,
                              "It imports " + used + ", which is internal to Mortise.")));
        }
      }
    }
  }

  public List<Finding> findings() {
    return findings;
  }

  /** The source files that the bundle carries, by path. */
  public Map<String, String> sources() {
    return sources;
  }
}
