package mortise.host.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.Comparator;

/** The paths of the sources and build results that the tests use. */
public final class Checkout {
  public static final Path ROOT = Path.of(System.getProperty("mortise.checkout")).normalize();
  public static final String VERSION = System.getProperty("mortise.version");

  /** A folder that no other test process writes to. */
  public static final Path SCRATCH =
      ROOT.resolve("host/target").resolve(System.getProperty("mortise.fork"));

  public static final Path DISTRIBUTION = ROOT.resolve("host/target/mortise");

  public static final Path COUNTER_SOURCE =
      ROOT.resolve("bundles/examples/counter/src/main/java/example/counter/Counter.java");
  public static final Path COUNTER_JAR =
      ROOT.resolve("bundles/examples/counter/target/example.counter-" + VERSION + ".jar");

  public static final Path GALLERY_JAR =
      ROOT.resolve("bundles/examples/gallery/target/example.gallery-" + VERSION + ".jar");

  private Checkout() {}

  /**
   * Returns all that the hosts of this process have logged. The log may have been rotated into
   * several files.
   */
  public static String log() {
    Path logs = SCRATCH.resolve("logs");
    // Read the oldest file first. Older files have higher numbers, and the present file has none.
    return Disk.filesIn(logs).stream()
        .sorted(Comparator.comparing((String name) -> name.replaceAll("\\D", "")).reversed())
        .map(name -> new String(Disk.bytes(logs.resolve(name)), UTF_8))
        .collect(joining());
  }

  /**
   * Returns the log from the first occurrence of a mark, which must be unique to the calling test.
   */
  public static String logSince(String mark) {
    String log = log();
    return log.substring(log.indexOf(mark));
  }
}
