package mortise.host;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import mortise.base.Console;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.Marker;

/** Sets Logback up: everything to a rolling file, and add-ons' own lines to standard error too. */
final class Logging {
  /**
   * The loggers that write only to the file. Their code tells the user through reports, and logs
   * the details.
   */
  static final List<String> FILE_ONLY = List.of("mortise", "osgi", "aQute");

  private Logging() {}

  /** Selects the SLF4J provider. Call it before anything logs. */
  static void bind() {
    System.setProperty("slf4j.provider", LogProvider.class.getName());
    System.setProperty("slf4j.internal.verbosity", "WARN");
  }

  static LogFile open(Path profile) {
    LoggerContext context = (LoggerContext) LoggerFactory.getILoggerFactory();
    context.reset();
    var file = new LogFile(context, profile.resolve("logs"));
    var console = new StandardError();
    console.setContext(context);
    console.start();
    var root = context.getLogger(Logger.ROOT_LOGGER_NAME);
    root.setLevel(Level.INFO);
    context.getLogger("mortise.commands").setLevel(Level.DEBUG);
    root.addAppender(file);
    root.addAppender(console);
    for (String name : FILE_ONLY) {
      context.getLogger(name).setAdditive(false);
      context.getLogger(name).addAppender(file);
    }
    return file;
  }

  private static final class StandardError extends AppenderBase<ILoggingEvent> {
    @Override
    protected void append(ILoggingEvent event) {
      List<Marker> markers = Objects.requireNonNullElse(event.getMarkerList(), List.of());
      if (markers.stream().noneMatch(marker -> marker.getName().equals(Console.LOG_MARKER))) {
        String logger = event.getLoggerName();
        System.err.println(
            event.getLevel()
                + " "
                + logger.substring(logger.lastIndexOf('.') + 1)
                + ": "
                + event.getFormattedMessage());
      }
    }
  }
}
