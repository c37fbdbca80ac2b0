package mortise.host.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.Jar;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.StringReader;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;
import mortise.api.operator.Operator;
import org.osgi.framework.Bundle;
import org.osgi.service.component.annotations.Component;

/** Builds bundles as an author's own build would: with javac, then bnd. */
public final class Jars {
  private Jars() {}

  /**
   * Builds one source file, whose class is {@code Main}, into a bundle.
   *
   * @param instructions bnd's, in the form of a properties file
   * @param libraries more JARs to compile against
   */
  public static Path build(Path jar, String source, String instructions, Path... libraries) {
    return Disk.unchecked(
        () -> {
          Path work = Files.createTempDirectory(Files.createDirectories(jar.getParent()), ".build");
          var classPath = new ArrayList<>(List.of(libraries));
          try (Stream<Path> bundles = Files.list(Checkout.DISTRIBUTION.resolve("bundles"))) {
            bundles
                .filter(
                    file ->
                        file.getFileName()
                            .toString()
                            .matches("(mortise\\.(scene|viewport|wm)|joml).*"))
                .forEach(classPath::add);
          }
          for (Class<?> type : List.of(Component.class, Bundle.class, Operator.class)) {
            classPath.add(
                Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()));
          }
          Path classes = work.resolve("classes");
          var errors = new ByteArrayOutputStream();
          int status =
              ToolProvider.getSystemJavaCompiler()
                  .run(
                      null,
                      null,
                      errors,
                      "-g",
                      "-proc:none",
                      "--release",
                      "17",
                      "-d",
                      classes.toString(),
                      "-cp",
                      classPath.stream().map(Path::toString).collect(joining(File.pathSeparator)),
                      Disk.write(work.resolve("Main.java"), source).toString());
          assertThat(status).as(errors.toString(UTF_8)).isZero();
          try (var bnd = new Builder()) {
            bnd.getProperties().load(new StringReader(instructions));
            bnd.setJar(classes.toFile());
            for (Path library : classPath) {
              bnd.addClasspath(library.toFile());
            }
            Jar built = bnd.getJar();
            built.setManifest(bnd.calcManifest());
            assertThat(bnd.getErrors()).isEmpty();
            built.write(jar.toFile());
          }
          Disk.delete(work);
          return jar;
        });
  }

  /** The bundle of an add-on with these members. */
  public static Path addon(
      Path folder, String id, String version, String members, Path... libraries) {
    return build(
        folder.resolve(id + "-" + version + ".jar"),
        Sources.addon(id, version, members),
        "Bundle-SymbolicName: %s\nBundle-Version: %s\nExport-Package: %s;version=%s"
            .formatted(id, version, id, version),
        libraries);
  }

  /** The library {@code lib}, whose {@code Main.word()} is its version. */
  public static Path library(Path folder, String version) {
    return build(
        folder.resolve("lib-" + version + ".jar"),
        "package lib; public class Main { public interface Greeter { String greet(); } public static String word() { return \"%s\"; } }"
            .formatted(version),
        "Bundle-SymbolicName: lib\nBundle-Version: %s\nExport-Package: lib;version=%s"
            .formatted(version, version));
  }

  /** Adds text files to a JAR, and returns it. */
  public static Path withEntries(Path jar, Map<String, String> entries) {
    return Disk.unchecked(
        () -> {
          try (var zip = FileSystems.newFileSystem(jar)) {
            entries.forEach((name, text) -> Disk.write(zip.getPath("/" + name), text));
          }
          return jar;
        });
  }

  /** A zip archive of texts or bytes by name. */
  public static byte[] zip(Map<String, ?> entries) {
    return Disk.unchecked(
        () -> {
          var bytes = new ByteArrayOutputStream();
          try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, ?> entry : entries.entrySet()) {
              zip.putNextEntry(new ZipEntry(entry.getKey()));
              zip.write(
                  entry.getValue() instanceof byte[] content
                      ? content
                      : entry.getValue().toString().getBytes(UTF_8));
            }
          }
          return bytes.toByteArray();
        });
  }
}
