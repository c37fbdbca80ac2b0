package mortise.launch;

import org.slf4j.LoggerFactory;

/** Keeps SLF4J from warning that it has no provider. A program need not know that Mortise logs. */
public final class MissingLogProvider {
  private static final String VERBOSITY = "slf4j.internal.verbosity";

  private MissingLogProvider() {}

  /** Starts SLF4J quietly if the program has no provider. Call this before anything logs. */
  public static synchronized void silenceWarning() {
    ClassLoader loader = LoggerFactory.class.getClassLoader();
    if (System.getProperty(VERBOSITY) == null
        && System.getProperty("slf4j.provider") == null
        && loader.getResource("META-INF/services/org.slf4j.spi.SLF4JServiceProvider") == null
        // A provider for SLF4J 1.7 beside SLF4J 2 is a mistake that the developer should hear of.
        && loader.getResource("org/slf4j/impl/StaticLoggerBinder.class") == null) {
      System.setProperty(VERBOSITY, "ERROR");
      try {
        var unused = LoggerFactory.getILoggerFactory();
      } finally {
        System.clearProperty(VERBOSITY);
      }
    }
  }
}
