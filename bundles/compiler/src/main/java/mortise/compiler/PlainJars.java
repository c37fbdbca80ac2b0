package mortise.compiler;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import aQute.bnd.osgi.Jar;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mortise.api.addon.Addon;
import mortise.api.context.MortiseException;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Constants;

/** Makes a library bundle of a JAR that is no bundle. */
public final class PlainJars {
  private static final Pattern FILE_NAME =
      Pattern.compile("(?is)(?:.*/)?(.+?)(?:-(\\d[\\w.+-]*?))?(?: ?\\(\\d+\\))?(?:\\.jar|\\.zip)*");
  private static final Pattern SIGNATURE = Pattern.compile("(?i)META-INF/[^/]*\\.(SF|RSA|DSA|EC)");

  private PlainJars() {}

  /**
   * Returns a bundle that exports all of the JAR's packages, and imports whatever it turns out to
   * need. Its id and version are those that Maven has recorded in the JAR, or else those in the
   * file's name. The result is empty if the JAR has no package, or is an add-on that was built
   * without bnd.
   */
  public static Optional<byte[]> wrap(String fileName, Path file) throws IOException {
    try (var jar = new Jar(file.toFile())) {
      List<String> packages = EmbeddedLibraries.packagesOf(jar);
      if (packages.isEmpty() || usesMortise(jar)) {
        return Optional.empty();
      }
      Manifest manifest = Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new);
      manifest.getEntries().clear();
      describe(manifest.getMainAttributes(), fileName, mavenFactsOf(jar), packages);
      List.copyOf(jar.getResources().keySet()).stream()
          .filter(SIGNATURE.asMatchPredicate())
          .forEach(jar::remove);
      jar.setManifest(manifest);
      jar.setReproducible("true");
      var out = new ByteArrayOutputStream();
      jar.write(out);
      return Optional.of(out.toByteArray());
    } catch (IOException | MortiseException e) {
      throw e;
    } catch (Exception e) {
      throw new MortiseException("bnd could not make a bundle of it: " + e, e);
    }
  }

  private static void describe(
      Attributes headers, String fileName, Properties maven, List<String> packages) {
    Matcher named = FILE_NAME.matcher(fileName);
    boolean matches = named.matches();
    String id =
        maven
            .getProperty("artifactId", matches ? named.group(1) : fileName)
            .replaceAll("[^\\w.-]+|\\.{2,}|^\\.|\\.$", "_");
    String version =
        Stream.of(
                maven.getProperty("version"),
                matches ? named.group(2) : null,
                headers.getValue(Attributes.Name.IMPLEMENTATION_VERSION))
            .flatMap(text -> osgiFormOf(text).stream())
            .findFirst()
            .orElse("0.0.0");
    headers.putValue("Manifest-Version", "1.0");
    headers.putValue(Constants.BUNDLE_MANIFESTVERSION, "2");
    headers.putValue(Constants.BUNDLE_SYMBOLICNAME, id);
    headers.putValue(Constants.BUNDLE_VERSION, version);
    headers.putValue(Constants.DYNAMICIMPORT_PACKAGE, "*");

    packages.stream()
        .collect(
            groupingBy(
                name ->
                    EmbeddedLibraries.isInJdk(name)
                        ? Constants.IMPORT_PACKAGE
                        : Constants.EXPORT_PACKAGE))
        .forEach(
            (header, names) ->
                headers.putValue(
                    header,
                    names.stream()
                        .map(
                            name ->
                                header.equals(Constants.EXPORT_PACKAGE)
                                    ? name + ";version=" + version
                                    : name)
                        .collect(joining(","))));
  }

  private static Optional<String> osgiFormOf(@Nullable String version) {
    try {
      return Optional.ofNullable(version).map(text -> Versions.toOsgi(text).toString());
    } catch (MortiseException invalid) {
      return Optional.empty();
    }
  }

  /** A JAR into which several artifacts were merged has no facts of its own. */
  private static Properties mavenFactsOf(Jar jar) throws Exception {
    var facts = new Properties();
    List<String> files =
        jar.getResources().keySet().stream()
            .filter(name -> name.matches("META-INF/maven/.*/pom\\.properties"))
            .toList();
    if (files.size() == 1) {
      try (InputStream in = jar.getResource(files.get(0)).openInputStream()) {
        facts.load(in);
      }
    }
    return facts;
  }

  private static boolean usesMortise(Jar jar) throws Exception {
    for (String name : jar.getResources().keySet()) {
      if (name.endsWith(".class")) {
        try (InputStream in = jar.getResource(name).openInputStream()) {
          String content = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
          if (content.contains(Addon.class.descriptorString())
              || (content.contains("mortise/api/") && content.contains(ComponentCheck.COMPONENT))) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
