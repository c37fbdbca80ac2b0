package mortise.host;

import java.nio.file.Path;

/** Where the build has left what the tests use. */
final class Checkout {
  static final Path ROOT = Path.of(System.getProperty("mortise.checkout")).normalize();
  static final String VERSION = System.getProperty("mortise.version");
  static final Path DISTRIBUTION = ROOT.resolve("host/target/mortise");
  static final Path LOG = ROOT.resolve("host/target/logs/mortise.log");
  static final Path COUNTER_SOURCE =
      ROOT.resolve("bundles/examples/counter/src/main/java/example/counter/Counter.java");
  static final Path COUNTER_JAR =
      ROOT.resolve("bundles/examples/counter/target/example.counter-" + VERSION + ".jar");

  private Checkout() {}
}
