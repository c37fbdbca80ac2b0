package mortise.addons.source;

import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.SortedMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import mortise.api.addon.Addon;
import mortise.base.JarEntries;
import mortise.woven.ServiceLoaders;
import org.osgi.framework.Constants;

/**
 * Makes a bundle of a JAR that was not built for Mortise: a library, or a plugin that lists its
 * classes in {@code META-INF/services}.
 */
public final class PlainJars {
  /**
   * The manifest header that lists the application's extension points for which a bundle has
   * providers.
   */
  static final String EXTENSIONS_HEADER = "Mortise-Extensions";

  private static final String COMPONENT = "Lorg/osgi/service/component/annotations/Component;";
  private static final Pattern FILE_NAME =
      Pattern.compile("(?is)(?:.*/)?(.+?)(?:-(\\d[\\w.+-]*?))?(?: ?\\(\\d+\\))?(?:\\.jar|\\.zip)*");
  private static final Pattern SIGNATURE_OR_MANIFEST =
      Pattern.compile("(?i)META-INF/[^/]*\\.(SF|RSA|DSA|EC|MF)");
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final List<String> extensionPoints;

  /**
   * Creates the converter for an application, whose extension points are given by the names of
   * their interfaces.
   */
  public PlainJars(List<String> extensionPoints) {
    this.extensionPoints = extensionPoints;
  }

  /**
   * Returns the bundle for a JAR. It imports whatever it turns out to need, and a library exports
   * all of its packages. Its id and version are those that Maven has recorded in the JAR, or else
   * those in the file's name. The same JAR always gives the same bytes.
   *
   * @return empty if the JAR has no class to offer, or is an add-on that was built without bnd
   */
  Optional<byte[]> wrap(String fileName, SortedMap<String, byte[]> files) throws IOException {
    List<String> packages = JarEntries.packagesOf(files.keySet());
    List<String> provided = pointsProvidedBy(files);
    if ((packages.isEmpty() && provided.isEmpty()) || usesMortise(files)) {
      return Optional.empty();
    }
    Manifest manifest = manifestOf(files);
    Attributes headers = manifest.getMainAttributes();
    String version = identify(headers, fileName, mavenFactsOf(files));
    // A plugin may hold a copy of the application's interface, which must not take the original's
    // place.
    putList(
        headers,
        Constants.IMPORT_PACKAGE,
        Stream.concat(
            packages.stream().filter(JarEntries::isInJdk),
            provided.stream()
                .filter(type -> !type.startsWith("java."))
                .map(type -> type.substring(0, type.lastIndexOf('.')))));
    putList(
        headers,
        Constants.EXPORT_PACKAGE,
        packages.stream()
            .filter(name -> provided.isEmpty() && !JarEntries.isInJdk(name))
            .map(name -> name + ";version=" + version));
    putList(headers, EXTENSIONS_HEADER, provided.stream());
    headers.putValue(Constants.DYNAMICIMPORT_PACKAGE, "*");
    return Optional.of(pack(manifest, files));
  }

  /**
   * Returns a bundle as it is, unless it has providers for an extension point. It is then marked,
   * so that it does not count as a library.
   */
  byte[] mark(byte[] bundle, SortedMap<String, byte[]> files) throws IOException {
    List<String> provided = pointsProvidedBy(files);
    if (provided.isEmpty()) {
      return bundle;
    }
    Manifest manifest = manifestOf(files);
    putList(manifest.getMainAttributes(), EXTENSIONS_HEADER, provided.stream());
    return pack(manifest, files);
  }

  /** Whether {@link #mark} can change any bundle. */
  boolean marksBundles() {
    return !extensionPoints.isEmpty();
  }

  private List<String> pointsProvidedBy(Map<String, byte[]> files) {
    return extensionPoints.stream()
        .filter(type -> files.containsKey(ServiceLoaders.FOLDER + type))
        .toList();
  }

  /** The JAR's manifest, without the digests of a signature that will no longer hold. */
  private static Manifest manifestOf(Map<String, byte[]> files) throws IOException {
    var manifest = new Manifest();
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      if (file.getKey().equalsIgnoreCase(JarFile.MANIFEST_NAME)) {
        manifest.read(new ByteArrayInputStream(file.getValue()));
      }
    }
    manifest.getEntries().clear();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    return manifest;
  }

  /** Writes the id and the version into the headers, and returns the version. */
  private static String identify(Attributes headers, String fileName, Properties maven) {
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
            .filter(Objects::nonNull)
            .flatMap(text -> Versions.tryToOsgi(text).stream())
            .map(Object::toString)
            .findFirst()
            .orElse("0.0.0");
    headers.putValue(Constants.BUNDLE_MANIFESTVERSION, "2");
    headers.putValue(Constants.BUNDLE_SYMBOLICNAME, id);
    headers.putValue(Constants.BUNDLE_VERSION, version);
    return version;
  }

  private static void putList(Attributes headers, String header, Stream<String> clauses) {
    String value = clauses.distinct().collect(joining(","));
    if (!value.isEmpty()) {
      headers.putValue(header, value);
    }
  }

  /** A JAR into which several artifacts were merged has no facts of its own. */
  private static Properties mavenFactsOf(Map<String, byte[]> files) throws IOException {
    var facts = new Properties();
    List<String> names =
        files.keySet().stream()
            .filter(name -> name.matches("META-INF/maven/.*/pom\\.properties"))
            .toList();
    if (names.size() == 1) {
      facts.load(new ByteArrayInputStream(files.get(names.get(0))));
    }
    return facts;
  }

  private static boolean usesMortise(Map<String, byte[]> files) {
    return files.entrySet().stream()
        .filter(file -> file.getKey().endsWith(".class"))
        .map(file -> new String(file.getValue(), StandardCharsets.ISO_8859_1))
        .anyMatch(
            content ->
                content.contains(Addon.class.descriptorString())
                    || (content.contains("mortise/api/") && content.contains(COMPONENT)));
  }

  private static byte[] pack(Manifest manifest, SortedMap<String, byte[]> files)
      throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      startEntry(zip, JarFile.MANIFEST_NAME);
      manifest.write(zip);
      // Libraries that scan for classes look for the entries of folders.
      var folders = new HashSet<String>();
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        String name = file.getKey();
        for (int end = name.indexOf('/'); end >= 0; end = name.indexOf('/', end + 1)) {
          if (folders.add(name.substring(0, end))) {
            startEntry(zip, name.substring(0, end + 1));
          }
        }
        if (!SIGNATURE_OR_MANIFEST.matcher(name).matches()) {
          startEntry(zip, name);
          zip.write(file.getValue());
        }
      }
    }
    return bytes.toByteArray();
  }

  private static void startEntry(ZipOutputStream zip, String name) throws IOException {
    var entry = new ZipEntry(name);
    entry.setTimeLocal(FIXED_TIME);
    zip.putNextEntry(entry);
  }
}
