package mortise.addons.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Searches the class files of a JAR for names, without loading or parsing the classes. */
public final class ClassContents {
  private ClassContents() {}

  /** Whether a class file in a JAR contains one of some ASCII texts. Embedded JARs are left out. */
  public static boolean mention(byte[] jar, List<String> texts) throws IOException {
    return search(jar, texts, false);
  }

  /** Like {@link #mention}, and also true for a JAR that embeds another or cannot be read. */
  public static boolean mayMention(byte[] jar, List<String> texts) {
    try {
      return search(jar, texts, true);
    } catch (IOException | IllegalArgumentException unreadable) {
      return true;
    }
  }

  private static boolean search(byte[] jar, List<String> texts, boolean embeddedJarCounts)
      throws IOException {
    try (var in = new ZipInputStream(new ByteArrayInputStream(jar))) {
      for (ZipEntry entry; (entry = in.getNextEntry()) != null; ) {
        if (entry.getName().endsWith(".class")
            ? texts.stream()
                .anyMatch(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1)::contains)
            : embeddedJarCounts && entry.getName().endsWith(".jar")) {
          return true;
        }
      }
      return false;
    }
  }
}
