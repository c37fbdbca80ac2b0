package mortise.host.embedding;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.ZipFile;
import mortise.api.operator.Call;
import mortise.embed.Mortise;
import mortise.host.support.Checkout;
import mortise.host.support.Disk;
import mortise.host.support.Jars;
import mortise.host.support.Sources;
import mortise.launch.Distribution;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import sample.app.Greeting;
import sample.app.Journal;

/** Gives each test a builder for an application on a profile of its own. */
@Timeout(120)
abstract class ApplicationTestBase {
  final List<String> journal = new CopyOnWriteArrayList<>();
  final List<String> reports = new CopyOnWriteArrayList<>();
  @TempDir Path folder;

  static {
    Awaitility.setDefaultTimeout(Duration.ofSeconds(20));
    Awaitility.setDefaultPollInterval(Duration.ofMillis(10));
  }

  Mortise.Builder application() {
    return Mortise.builder("Sample")
        .distribution(Checkout.DISTRIBUTION)
        .profile(folder.resolve("profile"))
        .service(Journal.class, journal::add)
        .extensionPoint(Greeting.class);
  }

  Path source(String id, String version, String members) {
    return Disk.write(
        folder.resolve(id + "/Main.java"), Sources.forApplication(id, version, members));
  }

  /** A JAR as a plugin for any host would be built, with a class that greets with a word. */
  Path plugin(String name, String constructor, String word) {
    Path bundle =
        Jars.build(
            folder.resolve("work/built.jar"),
            "package plain; public class Main implements sample.app.Greeting { public Main() { %s } public String greet() { return \"%s\"; } }"
                .formatted(constructor, word),
            "Bundle-SymbolicName: built",
            Distribution.originOf(Greeting.class));
    byte[] main =
        Disk.unchecked(
            () -> {
              try (var zip = new ZipFile(bundle.toFile())) {
                return zip.getInputStream(zip.getEntry("plain/Main.class")).readAllBytes();
              }
            });
    return Disk.write(
        folder.resolve(name),
        Jars.zip(
            Map.of(
                "plain/Main.class",
                main,
                "META-INF/services/sample.app.Greeting",
                "\uFEFF# The provider.\r\nplain.Main\r\n")));
  }

  static void install(Mortise app, Path source) {
    app.call(Call.of("addon.install").set("path", source.toString()));
  }

  static List<String> greetingsOf(Mortise app) {
    return app.extensions(Greeting.class).use(all -> all.stream().map(Greeting::greet).toList());
  }
}
