package mortise.addons.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import mortise.api.context.MortiseException;
import mortise.base.TextLines;
import mortise.wm.loop.CommandHints;
import org.osgi.framework.Constants;

/**
 * The metadata that an add-on declares.
 *
 * @param library whether the bundle only offers packages, and contributes nothing to the host
 */
public record AddonDescription(
    String id,
    String name,
    String version,
    String category,
    String summary,
    String author,
    boolean library,
    Guidance guidance) {
  /** What helps a user to find and use an add-on. A text that the add-on does not give is empty. */
  public record Guidance(String location, String documentation, String issues, String warning) {
    public static final Guidance NONE = of(name -> "");

    /** Looks up each text by its name in {@code @Addon}. */
    public static Guidance of(UnaryOperator<String> texts) {
      return new Guidance(
          texts.apply("location"),
          texts.apply("documentation"),
          texts.apply("issues"),
          texts.apply("warning"));
    }

    /** Returns the texts that are not empty, by name. */
    public Map<String, String> byName() {
      var texts =
          new TreeMap<>(
              Map.of(
                  "location",
                  location,
                  "documentation",
                  documentation,
                  "issues",
                  issues,
                  "warning",
                  warning));
      texts.values().removeIf(String::isEmpty);
      return texts;
    }
  }

  /** Creates a description with no guidance. */
  public AddonDescription(
      String id,
      String name,
      String version,
      String category,
      String summary,
      String author,
      boolean library) {
    this(id, name, version, category, summary, author, library, Guidance.NONE);
  }

  /**
   * Reads a JAR's {@code @Addon} annotation, and takes missing values from the {@code Bundle-*}
   * headers.
   *
   * @throws MortiseException with the cause, if the JAR is not a complete bundle
   */
  public static AddonDescription of(byte[] jar) {
    var addon = new AddonAnnotation();
    var entries = new HashMap<String, byte[]>();
    try {
      unpack(jar, addon, entries);
      byte[] manifest = entries.get(JarFile.MANIFEST_NAME);
      Attributes main =
          manifest == null
              ? new Attributes()
              : new Manifest(new ByteArrayInputStream(manifest)).getMainAttributes();
      String symbolicName = main.getValue(Constants.BUNDLE_SYMBOLICNAME);
      if (symbolicName == null) {
        throw new MortiseException(
            "it is a JAR but no OSGi bundle: its manifest has no Bundle-SymbolicName. An add-on must be built with bnd."
                + CommandHints.of("%s writes one to start from.", "addon new"));
      }
      if (String.valueOf(main.getValue(Constants.FRAGMENT_HOST))
          .matches("(?s)\\s*(system\\.bundle|org\\.apache\\.felix\\.framework)\\s*(;.*)?")) {
        throw new MortiseException(
            "it is an extension of the OSGi framework, which could not be disabled or updated without a restart.");
      }
      var texts = new Properties();
      String base =
          Objects.requireNonNullElse(
              main.getValue(Constants.BUNDLE_LOCALIZATION),
              Constants.BUNDLE_LOCALIZATION_DEFAULT_BASENAME);
      texts.load(
          new StringReader(
              // Java defines the encodings of a properties file, so there is nothing to warn of.
              TextLines.decode(
                  entries.getOrDefault(base + ".properties", new byte[0]), base, warning -> {})));
      BiFunction<String, String, Optional<String>> declared =
          (element, header) ->
              addon
                  .get(element)
                  .or(
                      () ->
                          Optional.ofNullable(main.getValue(header))
                              .map(
                                  value ->
                                      value.startsWith("%")
                                          ? texts.getProperty(
                                              value.substring(1), value.substring(1))
                                          : value));
      String id =
          AddonAnnotation.checkId(addon.get("id").orElse(symbolicName.split(";", -1)[0].strip()));
      return new AddonDescription(
          id,
          declared.apply("name", Constants.BUNDLE_NAME).orElse(id),
          Versions.check(declared.apply("version", Constants.BUNDLE_VERSION).orElse("0.0.0")),
          declared.apply("category", Constants.BUNDLE_CATEGORY).orElse(""),
          declared.apply("description", Constants.BUNDLE_DESCRIPTION).orElse(""),
          declared.apply("author", Constants.BUNDLE_VENDOR).orElse(""),
          isLibrary(main),
          Guidance.of(
              element ->
                  (element.equals("documentation")
                          ? declared.apply(element, Constants.BUNDLE_DOCURL)
                          : addon.get(element))
                      .orElse("")));
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new MortiseException("it is a damaged or unfinished JAR (" + e.getMessage() + ").", e);
    }
  }

  /** Orders descriptions by version. */
  public int compareVersion(AddonDescription other) {
    return Versions.compare(version, other.version);
  }

  public int major() {
    return Versions.toOsgi(version).getMajor();
  }

  @Override
  public String toString() {
    return name + " " + version;
  }

  private static boolean isLibrary(Attributes headers) {
    boolean registers =
        headers.getValue(Constants.BUNDLE_ACTIVATOR) != null
            && String.valueOf(headers.getValue(Constants.IMPORT_PACKAGE)).contains("mortise.api.");
    return headers.getValue("Service-Component") == null
        && headers.getValue(PlainJars.EXTENSIONS_HEADER) == null
        && !registers
        && (headers.getValue(Constants.EXPORT_PACKAGE) != null
            || headers.getValue(Constants.FRAGMENT_HOST) != null);
  }

  /**
   * Reads every entry, which verifies its checksum, and keeps the entries that describe the bundle.
   */
  private static void unpack(byte[] jar, AddonAnnotation addon, Map<String, byte[]> kept)
      throws IOException {
    // A stream would not notice that the directory at the end is missing, and that part is written
    // last.
    int tail = Math.max(0, jar.length - 0x10020);
    if (!new String(jar, tail, jar.length - tail, StandardCharsets.ISO_8859_1).contains("PK\5\6")) {
      throw new ZipException("its end is missing");
    }
    try (var in = new ZipInputStream(new ByteArrayInputStream(jar))) {
      int count = 0;
      int total = 0;
      var counted = new HashSet<String>();
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        byte[] bytes = in.readNBytes(SourceSnapshot.MAX_BYTES + 1);
        // A source add-on's bundle holds a resource both at its root and beside its class. That
        // pair counts once.
        String content =
            entry.getName().replaceFirst("(?s).*/", "") + " " + entry.getCrc() + " " + bytes.length;
        if (!counted.remove(content)) {
          counted.add(content);
          total += bytes.length;
          count++;
        }
        SourceSnapshot.requireWithinLimits(count, total);
        String name = entry.getName();
        ZipArchive.requireInside(name);
        if (name.endsWith(".class") && !name.startsWith("META-INF/")) {
          addon.scan(bytes);
        } else if (name.equalsIgnoreCase(JarFile.MANIFEST_NAME)) {
          kept.put(JarFile.MANIFEST_NAME, bytes);
        } else if (name.endsWith(".properties")) {
          kept.put(name, bytes);
        }
      }
    }
  }
}
