package mortise.launch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mortise.base.CommandFailure;
import mortise.base.LaunchProperties;
import mortise.base.Messages;
import org.osgi.framework.Constants;

/** The folder that the package was unpacked to. Nothing is ever written there. */
public record Distribution(Path folder) {
  /** The system property that names the distribution's folder. */
  public static final String PROPERTY = LaunchProperties.DISTRIBUTION;

  private static final Pattern EXPORT = Pattern.compile("([\\w.]+);version=\"([^\"]+)\"");

  /** The version of Mortise that is running. */
  public static String version() {
    try (InputStream in = requireNonNull(Distribution.class.getResourceAsStream("version.txt"))) {
      return new String(in.readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Returns the folder that the system property names, or else the distribution from whose {@code
   * lib} folder this class was loaded.
   */
  public static Path find() {
    return Optional.ofNullable(System.getProperty(PROPERTY))
        .map(Path::of)
        .or(
            () ->
                Optional.ofNullable(originOf(Distribution.class).getParent())
                    .map(Path::getParent)
                    .filter(above -> Files.isDirectory(above.resolve("bundles"))))
        .orElseThrow(
            () ->
                new CommandFailure(
                    "Cannot find Mortise's bundles. Set the system property "
                        + PROPERTY
                        + " to the folder that its package was unpacked to."));
  }

  /** The JAR or folder that a class was loaded from. */
  public static Path originOf(Class<?> type) {
    try {
      return Path.of(
          requireNonNull(type.getProtectionDomain().getCodeSource(), type.getName())
              .getLocation()
              .toURI());
    } catch (URISyntaxException | RuntimeException e) {
      throw new CommandFailure(type.getName() + " is in no JAR or folder of the class path.");
    }
  }

  static String addressOf(Path file) {
    return file.toUri().toASCIIString().replace("+", "%2B");
  }

  List<Path> bundles(Application application) throws IOException {
    return Files.readAllLines(folder.resolve("bundles/bundles.list")).stream()
        .filter(name -> application.leftOut().stream().noneMatch(name::startsWith))
        .map(folder.resolve("bundles")::resolve)
        .toList();
  }

  /**
   * Returns the packages that the system bundle exports from the class path. They include the API,
   * so that a program and its add-ons share the API's types.
   */
  String classPathPackages(Application application) {
    var exports = new LinkedHashSet<String>();
    // bndlib, and add-ons built some time ago, import SLF4J's older range.
    for (String name :
        List.of("org.slf4j", "org.slf4j.event", "org.slf4j.helpers", "org.slf4j.spi")) {
      exports.add(name + ";version=2.0.20");
      exports.add(name + ";version=1.7.36");
    }
    exports.add("mortise.base;version=" + version());
    exports.add("mortise.checkpoint;version=" + version());
    exports.add("mortise.woven;version=" + version());
    Path api = folder.resolve("lib/mortise.api-" + version() + ".jar");
    try (var jar = new JarFile(api.toFile(), false)) {
      Matcher found =
          EXPORT.matcher(jar.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE));
      while (found.find()) {
        exports.add(export(found.group(1), found.group(2), api));
        // A bundle that implements a provider type accepts only the minor version that it was built
        // against.
        var version = org.osgi.framework.Version.parseVersion(found.group(2));
        for (int minor = 0; minor < version.getMinor(); minor++) {
          exports.add(found.group(1) + ";version=" + version.getMajor() + "." + minor);
        }
      }
    } catch (IOException e) {
      throw new CommandFailure(
          folder + " is no unpacked Mortise " + version() + ": " + Messages.cause(e) + ".");
    }
    application
        .packages()
        .forEach(
            (type, version) -> exports.add(export(type.getPackageName(), version, originOf(type))));
    return String.join(",", exports);
  }

  private static String export(String name, String version, Path origin) {
    return name
        + ";version="
        + version
        + ";"
        + LaunchProperties.PACKAGE_ORIGIN
        + "=\""
        + addressOf(origin)
        + "\"";
  }
}
