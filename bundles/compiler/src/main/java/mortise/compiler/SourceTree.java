package mortise.compiler;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import mortise.api.context.MortiseException;
import mortise.base.JarEntries;
import mortise.base.TextLines;

/**
 * An add-on's files, sorted into sources, resources and libraries.
 *
 * @param sources the text of each Java file
 * @param resources the content of each resource, by its path in the bundle
 * @param libraries the JARs in {@code lib}
 */
record SourceTree(
    SortedMap<String, String> sources,
    SortedMap<String, byte[]> resources,
    SortedMap<String, byte[]> libraries) {
  private static final Pattern PACKAGE =
      Pattern.compile("(?m)^\\h*package\\s+([\\p{L}\\p{N}_.]+)\\s*;");
  private static final Pattern LIBRARY = Pattern.compile("(?is)libs?/.*\\.jar");
  private static final Pattern MAVEN = Pattern.compile("^(.*/)?src/main/(java|resources)/");

  static SourceTree of(Map<String, byte[]> files, Consumer<String> warnings) {
    var tree = new SourceTree(new TreeMap<>(), new TreeMap<>(), new TreeMap<>());
    var others = new TreeMap<String, byte[]>();
    files.forEach(
        (path, bytes) -> {
          String name = MAVEN.matcher(path).replaceFirst("");
          if (!JarEntries.isSource(name)) {
            (LIBRARY.matcher(name).matches() ? tree.libraries : others).put(name, bytes);
          } else if (!name.endsWith("module-info.java")) {
            tree.sources.put(name, decode(name, bytes, warnings));
            tree.resources.put("OSGI-OPT/src/" + name, bytes);
          }
        });
    var packageFolders = new HashMap<String, String>();
    tree.sources.forEach(
        (name, text) ->
            packageFolders.put(
                folderOf(name),
                packageOf(text).map(found -> found.replace('.', '/') + "/").orElse("")));
    others.forEach((name, bytes) -> tree.addResource(name, bytes, packageFolders));
    return tree;
  }

  Set<String> packages() {
    return sources.values().stream().flatMap(text -> packageOf(text).stream()).collect(toSet());
  }

  /**
   * Adds a resource under its path below the root of the sources. A resource that lies in or below
   * a source file's folder is also added under that source's package, so that the class can load it
   * by a relative name.
   */
  private void addResource(String name, byte[] bytes, Map<String, String> packageFolders) {
    String root =
        packageFolders.entrySet().stream()
            .filter(folder -> ("/" + folder.getKey()).endsWith("/" + folder.getValue()))
            .map(
                folder ->
                    folder
                        .getKey()
                        .substring(0, folder.getKey().length() - folder.getValue().length()))
            .filter(name::startsWith)
            .max(Comparator.comparingInt(String::length))
            .orElse("");
    String path = name.substring(root.length());
    if (path.equalsIgnoreCase(JarFile.MANIFEST_NAME)) {
      return;
    }
    resources.put(path, bytes);
    packageFolders.entrySet().stream()
        .filter(folder -> name.startsWith(folder.getKey()))
        .max(Comparator.comparingInt(folder -> folder.getKey().length()))
        .map(folder -> folder.getValue() + name.substring(folder.getKey().length()))
        .ifPresent(beside -> resources.put(beside, bytes));
  }

  private static String folderOf(String name) {
    return name.substring(0, name.lastIndexOf('/') + 1);
  }

  private static Optional<String> packageOf(String source) {
    return PACKAGE.matcher(source).results().findFirst().map(found -> found.group(1));
  }

  private static String decode(String name, byte[] bytes, Consumer<String> warnings) {
    try {
      return TextLines.decode(bytes, name, warnings);
    } catch (IOException e) {
      throw new MortiseException(name + " is no Java source: " + e.getMessage() + ".", e);
    }
  }
}
