package mortise.host;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.module.ModuleFinder;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import mortise.base.FileNames;
import mortise.base.Messages;
import mortise.launch.Distribution;

/**
 * Packs a distribution with jpackage, together with a runtime and a compiler that are taken from
 * the running JDK. The image is for the system that builds it.
 */
final class ApplicationImage {
  private static final String MAIN_JAR = "bin/mortise.jar";

  /** An add-on may use any module of the JDK, so only tools and experiments are left out. */
  private static final Pattern LEFT_OUT =
      Pattern.compile(
          "jdk\\.(incubator\\..*|internal\\..*|graal\\..*|hotspot\\.agent|editpad"
              + "|javadoc|jcmd|jconsole|jdeps|jdi|jlink|jpackage|jshell|jstatd)");

  private final Path distribution;
  private final boolean mac = System.getProperty("os.name").startsWith("Mac");
  private final String name = mac || FileNames.WINDOWS ? "Mortise" : "mortise";

  ApplicationImage(Path distribution) {
    this.distribution = distribution;
  }

  /** Builds the image inside a folder, and returns its path. A failure leaves no part of it. */
  Path buildIn(Path folder) throws IOException {
    ToolProvider jpackage =
        ToolProvider.findFirst("jpackage")
            .orElseThrow(() -> new IOException("this Java has no jpackage. Run it with a JDK"));
    Path image = folder.resolve(mac ? name + ".app" : name);
    if (Files.exists(image, LinkOption.NOFOLLOW_LINKS)) {
      throw new FileAlreadyExistsException(image.toString());
    }
    // The files are listed first, because the folder may lie inside the distribution.
    List<Path> content =
        treeOf(distribution).stream()
            .filter(
                file -> Files.isRegularFile(file) && !file.startsWith(distribution.resolve("bin")))
            .toList();
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path work = Files.createTempDirectory(folder.toAbsolutePath(), "unfinished-image");
    try {
      // jpackage puts every JAR of its input on the class path, so it is given only the launcher's.
      copy(distribution.resolve(MAIN_JAR), work.resolve("input"));
      run(jpackage, argumentsFor(work));
      Path built = work.resolve(image.getFileName());
      Path application =
          built.resolve(mac ? "Contents/app" : FileNames.WINDOWS ? "app" : "lib/app");
      for (Path file : content) {
        copy(file, application);
      }
      return Files.move(built, image);
    } finally {
      treeOf(work).stream()
          .sorted(Comparator.reverseOrder())
          .forEach(file -> file.toFile().delete());
    }
  }

  private List<String> argumentsFor(Path work) throws IOException {
    var arguments = new ArrayList<>(List.of("--type", "app-image", "--name", name));
    arguments.addAll(List.of("--input", work.resolve("input").toString()));
    arguments.addAll(List.of("--dest", work.toString()));
    arguments.addAll(List.of("--main-jar", Path.of(MAIN_JAR).toString()));
    arguments.addAll(List.of("--add-modules", modules()));
    arguments.addAll(List.of("--java-options", "-D" + Distribution.PROPERTY + "=$APPDIR"));
    for (String line : Files.readAllLines(distribution.resolve("bin/java.options"))) {
      if (line.startsWith("-")) {
        arguments.addAll(List.of("--java-options", line));
      }
    }
    // macOS accepts no version that starts with a zero.
    if (!mac || !Distribution.version().startsWith("0")) {
      arguments.addAll(List.of("--app-version", Distribution.version()));
    }
    if (FileNames.WINDOWS) {
      // A Windows program either opens a console or cannot print to one, so there are two.
      Path settings = Files.writeString(work.resolve("console.properties"), "win-console=true\n");
      arguments.addAll(List.of("--add-launcher", "mortise-console=" + settings));
    }
    return arguments;
  }

  private static String modules() {
    return ModuleFinder.ofSystem().findAll().stream()
        .map(module -> module.descriptor().name())
        .filter(module -> !LEFT_OUT.matcher(module).matches())
        .sorted()
        .collect(joining(","));
  }

  private static void run(ToolProvider jpackage, List<String> arguments) throws IOException {
    var output = new StringWriter();
    var writer = new PrintWriter(output);
    if (jpackage.run(writer, writer, arguments.toArray(String[]::new)) != 0) {
      throw new IOException("jpackage failed (" + Messages.oneLine(output.toString()) + ")");
    }
  }

  /** Copies a file of the distribution to the same place below another folder. */
  private void copy(Path file, Path folder) throws IOException {
    Path target = folder.resolve(distribution.relativize(file));
    Files.createDirectories(requireNonNull(target.getParent()));
    Files.copy(file, target);
  }

  private static List<Path> treeOf(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.toList();
    }
  }
}
