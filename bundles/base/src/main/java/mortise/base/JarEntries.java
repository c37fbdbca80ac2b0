package mortise.base;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import javax.lang.model.SourceVersion;

/** Tells what the entries of a JAR or a source folder are, by their paths. */
public final class JarEntries {
  private JarEntries() {}

  /** Whether a file name is that of Java source, in any letter case. */
  public static boolean isSource(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".java");
  }

  /** The packages in which there are class files. */
  public static List<String> packagesOf(Collection<String> paths) {
    return paths.stream()
        .filter(path -> path.endsWith(".class") && path.contains("/"))
        .map(path -> path.substring(0, path.lastIndexOf('/')).replace('/', '.'))
        .filter(SourceVersion::isName)
        .distinct()
        .toList();
  }

  /**
   * Whether a package is part of Java SE. As on a class path, the JDK's copy wins over a library's.
   */
  public static boolean isInJdk(String name) {
    return ModuleLayer.boot().modules().stream()
        .anyMatch(module -> module.getName().startsWith("java.") && module.isExported(name));
  }
}
