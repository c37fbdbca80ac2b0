package mortise.addons.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.jar.JarFile;
import java.util.jar.JarInputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import mortise.api.context.MortiseException;
import mortise.base.JarEntries;
import mortise.compiler.LibraryResolver;
import mortise.compiler.SourceCompiler;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/**
 * Makes bundles from add-ons in any form that people download. The compiler is not loaded until
 * there is source to compile.
 */
public final class AddonBuilder implements Closeable {
  static final Pattern JAR = Pattern.compile("(?is).*(?<!-sources|-javadoc|-tests)\\.jar");
  private static final List<String> NO_WRAPPERS = List.of("src/", "lib/");

  private final Path scratch;
  private final PlainJars plainJars;
  private final Consumer<String> warnings;
  private final Supplier<List<Bundle>> libraries;
  private final Function<List<String>, List<LibraryResolver.Library>> resolver;
  private @Nullable SourceCompiler compiler;

  public AddonBuilder(
      Path scratch,
      PlainJars plainJars,
      Supplier<List<Bundle>> libraries,
      Function<List<String>, List<LibraryResolver.Library>> resolver,
      Consumer<String> warnings) {
    this.resolver = resolver;
    this.warnings = warnings;
    this.scratch = scratch;
    this.plainJars = plainJars;
    this.libraries = libraries;
  }

  /** Builds a source that is to be linked, and must therefore yield exactly one bundle. */
  public Build build(SourceSnapshot snapshot) throws IOException {
    List<Build> builds = buildAll(snapshot, true);
    if (builds.size() > 1) {
      throw new MortiseException(
          "it holds " + builds.size() + " bundles, so it can be installed only as a copy.");
    }
    return builds.get(0);
  }

  /**
   * Compiles the sources of an add-on into one bundle or, if there are none, returns every JAR
   * among the files as a bundle.
   */
  public List<Build> buildAll(SourceSnapshot snapshot) throws IOException {
    return buildAll(snapshot, false);
  }

  private List<Build> buildAll(SourceSnapshot snapshot, boolean linked) throws IOException {
    SortedMap<String, byte[]> files = snapshot.files();
    // Some sites wrap whatever they serve in one more archive.
    for (int depth = 0; depth < 2 && isSingleArchive(files); depth++) {
      byte[] packed = requireNonNull(files.get(files.firstKey()));
      if (JAR.matcher(files.firstKey()).matches() && startsAsBundle(packed)) {
        return List.of(new Build(marked(packed), snapshot.fingerprint()));
      }
      String name = files.firstKey();
      files = unpack(packed);
      if (isJar(files) || (JAR.matcher(name).matches() && isOnlyClasses(files))) {
        return List.of(
            new Build(bundleOf(name, packed, files).orElse(packed), snapshot.fingerprint()));
      }
      files.keySet().removeIf(IgnoredFiles::matchesAnySegment);
    }
    files = unwrap(files);
    var sources = new TreeMap<>(files);
    sources.keySet().removeIf(IgnoredFiles::isBuildOrTest);
    var bundles =
        new ArrayList<>(hasAddon(sources) ? List.of() : bundlesIn(files, snapshot.fingerprint()));
    // A link stands for one bundle, so plain JARs beside that bundle are left out.
    if (files.keySet().stream().noneMatch(JarEntries::isSource) && (!linked || bundles.isEmpty())) {
      bundles.addAll(plainJarsIn(files, snapshot.fingerprint()));
    }
    try {
      return bundles.isEmpty()
          ? List.of(new Build(compile(sources), snapshot.fingerprint()))
          : bundles;
    } catch (MortiseException failure) {
      throw snapshot.withPaths(failure);
    }
  }

  @Override
  public void close() throws IOException {
    if (compiler != null) {
      compiler.close();
    }
  }

  private byte[] compile(Map<String, byte[]> files) throws IOException {
    if (files.keySet().stream().noneMatch(JarEntries::isSource)) {
      throw new MortiseException(
          "it holds no .java file and no bundle JAR."
              + (files.containsKey("pom.xml") ? " Build it with \"mvn package\"." : ""));
    }
    return compiler().build(files, libraries.get());
  }

  /** The coordinates that a source add-on names in {@code @Addon(libraries)}. */
  public List<String> declaredLibraries(SourceSnapshot snapshot) throws IOException {
    return compiler().declaredLibraries(snapshot.files(), libraries.get());
  }

  private SourceCompiler compiler() {
    if (compiler == null) {
      OptionalCompiler.require("an add-on in source form");
      compiler = new SourceCompiler(scratch, AddonBuilder::identityOf, resolver, warnings);
    }
    return compiler;
  }

  private static SourceCompiler.Identity identityOf(
      Collection<byte[]> classes, Optional<String> pomVersion) {
    var addon = new AddonAnnotation();
    classes.forEach(addon::scan);
    String id =
        addon
            .get("id")
            .orElseThrow(
                () ->
                    new MortiseException(
                        "it is Java source but no add-on. Put @Addon(id = \"my.addon\") on one class."));
    return new SourceCompiler.Identity(
        AddonAnnotation.checkId(id),
        // A POM's version may be a property such as ${revision}, which only Maven can work out.
        addon
            .get("version")
            .map(Versions::toOsgi)
            .or(() -> pomVersion.flatMap(Versions::tryToOsgi))
            .map(Object::toString)
            .orElse("0.0.0"),
        addon.get("exports").map(names -> List.of(names.split(",", -1))).orElse(List.of()));
  }

  private List<Build> plainJarsIn(Map<String, byte[]> files, String fingerprint)
      throws IOException {
    var builds = new ArrayList<Build>();
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      if (JAR.matcher(file.getKey()).matches()
          && ZipArchive.isZip(file.getValue())
          && !startsAsBundle(file.getValue())) {
        // Unpacking checks the limits, and finds a manifest that is not the first entry.
        bundleOf(file.getKey(), file.getValue(), unpack(file.getValue()))
            .ifPresent(jar -> builds.add(new Build(jar, fingerprint)));
      }
    }
    return builds;
  }

  private Optional<byte[]> bundleOf(String name, byte[] jar, SortedMap<String, byte[]> files)
      throws IOException {
    return isBundle(files) ? Optional.of(plainJars.mark(jar, files)) : plainJars.wrap(name, files);
  }

  private byte[] marked(byte[] bundle) throws IOException {
    return plainJars.marksBundles() ? plainJars.mark(bundle, unpack(bundle)) : bundle;
  }

  private static boolean isBundle(Map<String, byte[]> files) {
    return files.entrySet().stream()
        .anyMatch(
            file ->
                file.getKey().equalsIgnoreCase(JarFile.MANIFEST_NAME)
                    && new String(file.getValue(), UTF_8)
                        .contains(org.osgi.framework.Constants.BUNDLE_SYMBOLICNAME));
  }

  private static boolean isOnlyClasses(Map<String, byte[]> files) {
    return files.keySet().stream().anyMatch(name -> name.endsWith(".class"))
        && files.keySet().stream().noneMatch(JarEntries::isSource);
  }

  /**
   * Unpacks through a temporary file. Some archivers write complete information only to the
   * directory at the archive's end, which a stream does not read.
   */
  private SortedMap<String, byte[]> unpack(byte[] packed) throws IOException {
    Path file = Files.createDirectories(scratch).resolve("unpacking.zip");
    try {
      return ZipArchive.read(Files.write(file, packed));
    } finally {
      Files.deleteIfExists(file);
    }
  }

  private static boolean isSingleArchive(SortedMap<String, byte[]> files) {
    return files.size() == 1 && files.values().stream().allMatch(ZipArchive::isZip);
  }

  private static boolean isJar(Map<String, byte[]> files) {
    // The jar tool adds a manifest to any archive, even to one that only wraps a bundle.
    boolean wraps =
        files.keySet().stream().anyMatch(JAR.asMatchPredicate())
            && files.keySet().stream().noneMatch(name -> name.endsWith(".class"));
    return (wraps
            ? isBundle(files)
            : files.keySet().stream().anyMatch(JarFile.MANIFEST_NAME::equalsIgnoreCase))
        && files.keySet().stream()
            .noneMatch(
                name ->
                    JarEntries.isSource(name)
                        && !name.startsWith("OSGI-OPT/")
                        && !files.containsKey(name.replaceFirst("(?i)java$", "class")));
  }

  /**
   * Whether a JAR begins with a bundle's manifest. A damaged JAR counts as a bundle, so that the
   * damage is what gets reported.
   */
  private static boolean startsAsBundle(byte[] jar) {
    try (var in = new JarInputStream(new ByteArrayInputStream(jar), false)) {
      Manifest manifest = in.getManifest();
      return manifest != null
          && manifest.getMainAttributes().getValue(org.osgi.framework.Constants.BUNDLE_SYMBOLICNAME)
              != null;
    } catch (IOException | IllegalArgumentException damaged) {
      return true;
    }
  }

  private static boolean hasAddon(Map<String, byte[]> files) {
    return files.entrySet().stream()
        .anyMatch(
            file ->
                JarEntries.isSource(file.getKey())
                    && new String(file.getValue(), StandardCharsets.ISO_8859_1)
                        .replace("\0", "")
                        .contains("Addon("));
  }

  private List<Build> bundlesIn(Map<String, byte[]> files, String fingerprint) throws IOException {
    // If there are sources, the JARs in lib are only their dependencies.
    boolean sources = files.keySet().stream().anyMatch(JarEntries::isSource);
    var builds = new ArrayList<Build>();
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      if (JAR.matcher(file.getKey()).matches()
          && !(sources && file.getKey().matches("(?is)libs?/.*"))
          && startsAsBundle(file.getValue())) {
        builds.add(new Build(marked(file.getValue()), fingerprint));
      }
    }
    return builds;
  }

  /** Removes from the paths any leading folders that contain all the files. */
  private static SortedMap<String, byte[]> unwrap(SortedMap<String, byte[]> files) {
    String first = files.isEmpty() ? "" : files.firstKey();
    String wrapper = first.substring(0, first.indexOf('/') + 1);
    if (wrapper.isEmpty()
        || NO_WRAPPERS.contains(wrapper)
        || !files.lastKey().startsWith(wrapper)) {
      return files;
    }
    var inner = new TreeMap<String, byte[]>();
    files.forEach((name, bytes) -> inner.put(name.substring(wrapper.length()), bytes));
    return unwrap(inner);
  }
}
