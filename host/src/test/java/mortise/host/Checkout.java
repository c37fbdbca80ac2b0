package mortise.host;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.Comparator;

/** Where the build has left what the tests use. */
final class Checkout {
  static final Path ROOT = Path.of(System.getProperty("mortise.checkout")).normalize();
  static final String VERSION = System.getProperty("mortise.version");

  /** A folder that no other test process writes to. */
  static final Path SCRATCH =
      ROOT.resolve("host/target").resolve(System.getProperty("mortise.fork"));

  static final Path DISTRIBUTION = ROOT.resolve("host/target/mortise");

  static final Path COUNTER_SOURCE =
      ROOT.resolve("bundles/examples/counter/src/main/java/example/counter/Counter.java");
  static final Path COUNTER_JAR =
      ROOT.resolve("bundles/examples/counter/target/example.counter-" + VERSION + ".jar");

  static final Path GALLERY_JAR =
      ROOT.resolve("bundles/examples/gallery/target/example.gallery-" + VERSION + ".jar");

  private Checkout() {}

  /** What the tests' hosts have logged, in files that may rotate at any time. */
  static String log() {
    Path logs = SCRATCH.resolve("logs");
    // Oldest first: the higher a file's number, the older, and the present one has none.
    return Disk.filesIn(logs).stream()
        .sorted(Comparator.comparing((String name) -> name.replaceAll("\\D", "")).reversed())
        .map(name -> new String(Disk.bytes(logs.resolve(name)), UTF_8))
        .collect(joining());
  }

  /** What has been logged since a word that no other test uses. */
  static String logSince(String mark) {
    String log = log();
    return log.substring(log.indexOf(mark));
  }
}
