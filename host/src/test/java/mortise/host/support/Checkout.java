package mortise.host.support;

import java.nio.file.Path;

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
  public static final Path UNRULY_SOURCE = ROOT.resolve("host/src/test/resources/Unruly.java");
  public static final Path COUNTER_JAR =
      ROOT.resolve("bundles/examples/counter/target/example.counter-" + VERSION + ".jar");

  public static final Path GALLERY_JAR =
      ROOT.resolve("bundles/examples/gallery/target/example.gallery-" + VERSION + ".jar");

  private Checkout() {}
}
