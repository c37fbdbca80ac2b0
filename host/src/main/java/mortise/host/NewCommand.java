package mortise.host;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import mortise.base.AddonTemplate;
import mortise.base.CommandFailure;
import mortise.base.FileNames;
import mortise.base.Messages;
import mortise.launch.Distribution;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mortise addon new}. */
@Command(
    name = "new",
    description = "Write a working add-on: one source file, or a Maven project with a test.")
final class NewCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "ID", description = "Such as org.example.hello.")
  String id = "";

  @Option(names = "--maven", description = "Write a Maven project.")
  boolean maven;

  @Option(names = "--kotlin", description = "Write a Maven project in Kotlin.")
  boolean kotlin;

  @Option(
      names = "--dir",
      paramLabel = "FOLDER",
      description = "Where to. By default here, and a project in a new folder.")
  @Nullable Path folder;

  NewCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    AddonTemplate names = AddonTemplate.of(id);
    maven |= kotlin;
    Path root = folder != null ? folder : Path.of(maven ? projectName() : "");
    String source = names.fill(AddonTemplate.source(), Map.of());
    var files = new LinkedHashMap<Path, String>();
    if (maven) {
      String type = names.packageName().replace('.', '/') + "/" + names.className();
      files.put(root.resolve("pom.xml"), names.fill(text("pom.xml.txt"), pomPlaceholders()));
      if (kotlin) {
        Map<String, String> header =
            Map.of(
                "KOTLIN_PACKAGE",
                names
                    .packageName()
                    .replaceAll(
                        "\\b(as|fun|in|is|object|typealias|typeof|val|var|when|_+)\\b", "`$1`"));
        files.put(
            root.resolve("src/main/kotlin/" + type + ".kt"),
            names.fill(text("Addon.kt.txt"), header));
        files.put(
            root.resolve("src/test/kotlin/" + type + "Test.kt"),
            names.fill(text("Test.kt.txt"), header));
      } else {
        // A project has its version in the POM.
        files.put(
            root.resolve("src/main/java/" + type + ".java"),
            source.replace(" version = \"0.1.0\",", ""));
        files.put(
            root.resolve("src/test/java/" + type + "Test.java"),
            names.fill(text("Test.java.txt"), Map.of()));
      }
      if (!Files.exists(root.resolve(".gitignore"))) {
        files.put(root.resolve(".gitignore"), "target/\n");
      }
    } else {
      files.put(root.resolve(names.className() + ".java"), source);
    }
    write(files);
    files.keySet().forEach(file -> terminal.print(file.toString()));
    String made = (maven ? root : files.keySet().iterator().next()).toString();
    terminal.report(
        (maven ? "Test it with \"mvn verify\" in " + Messages.quote(made) + ". " : "")
            + "Run it, and reload it "
            + (kotlin ? "after each build" : "as you edit")
            + ", with: mortise addon install --link "
            + Messages.forShell(made));
    return ExitCode.OK;
  }

  private String projectName() {
    String name = id.substring(id.lastIndexOf('.') + 1);
    return FileNames.isDevice(name) ? name + "-addon" : name;
  }

  private Map<String, String> pomPlaceholders() {
    var values =
        new HashMap<>(AddonTemplate.sdkPlaceholders(Distribution.find(), Distribution.version()));
    values.put("GROUP", id.contains(".") ? id.substring(0, id.lastIndexOf('.')) : id);
    values.put("PROPERTIES", kotlin ? "<kotlin.version>2.2.20</kotlin.version>\n    " : "");
    values.put(
        "SOURCES",
        kotlin
            ? "\n    <sourceDirectory>src/main/kotlin</sourceDirectory>\n    <testSourceDirectory>src/test/kotlin</testSourceDirectory>"
            : "");
    values.put("DEPENDENCIES", kotlin ? text("kotlin-dependency.xml.txt") : "");
    values.put("PLUGINS", kotlin ? text("kotlin-plugin.xml.txt") : "");
    return values;
  }

  private static String text(String resource) {
    return AddonTemplate.text(NewCommand.class.getResourceAsStream(resource));
  }

  /** Writes all of the files or none of them, and never overwrites an existing file. */
  private static void write(Map<Path, String> files) {
    for (Path file : files.keySet()) {
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        throw new CommandFailure(
            file + " already exists, so nothing was written. Choose another folder with --dir.");
      }
    }
    try {
      for (Map.Entry<Path, String> file : files.entrySet()) {
        Path parent = requireNonNull(file.getKey().toAbsolutePath().getParent());
        if (!Files.isDirectory(parent)) {
          Files.createDirectories(parent);
        }
        Files.writeString(file.getKey(), file.getValue(), StandardOpenOption.CREATE_NEW);
      }
    } catch (IOException e) {
      files.keySet().forEach(file -> file.toFile().delete());
      throw new CommandFailure("Cannot write the add-on: " + Messages.cause(e) + ".");
    }
  }
}
