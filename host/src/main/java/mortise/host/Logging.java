package mortise.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.filter.Filter;
import ch.qos.logback.core.rolling.RollingFileAppender;
import ch.qos.logback.core.rolling.SizeBasedTriggeringPolicy;
import ch.qos.logback.core.spi.FilterReply;
import ch.qos.logback.core.util.FileSize;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import mortise.base.Console;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.Marker;

/** Sets Logback up: everything to a rolling file, and add-ons' own lines to standard error too. */
final class Logging {
  /** These tell the user through reports, and log the details. */
  private static final List<String> FILE_ONLY = List.of("mortise", "osgi", "aQute");

  private Logging() {}

  static void open(Path profile) {
    LoggerContext context = (LoggerContext) LoggerFactory.getILoggerFactory();
    context.reset();
    RollingFileAppender<ILoggingEvent> file = rollingFile(context, profile.resolve("logs"));
    start(context, file, "%d{yyyy-MM-dd HH:mm:ss.SSS} %-5level [%thread] %logger - %msg%n");
    var console = new ConsoleAppender<ILoggingEvent>();
    console.setTarget("System.err");
    console.addFilter(
        new Filter<>() {
          @Override
          public FilterReply decide(ILoggingEvent event) {
            List<Marker> markers = Objects.requireNonNullElse(event.getMarkerList(), List.of());
            return markers.stream().anyMatch(marker -> marker.getName().equals(Console.LOG_MARKER))
                ? FilterReply.DENY
                : FilterReply.NEUTRAL;
          }
        });
    start(context, console, "%level %logger{0}: %msg%n%nopex");
    var root = context.getLogger(Logger.ROOT_LOGGER_NAME);
    root.setLevel(Level.INFO);
    root.addAppender(file);
    root.addAppender(console);
    for (String name : FILE_ONLY) {
      context.getLogger(name).setAdditive(false);
      context.getLogger(name).addAppender(file);
    }
  }

  private static RollingFileAppender<ILoggingEvent> rollingFile(
      LoggerContext context, Path folder) {
    var file = new RollingFileAppender<ILoggingEvent>();
    file.setContext(context);
    file.setFile(LogRotation.file(folder, 0).toString());
    var rolling = new LogRotation(folder);
    rolling.setContext(context);
    rolling.start();
    var trigger = new SizeBasedTriggeringPolicy<ILoggingEvent>();
    trigger.setContext(context);
    trigger.setMaxFileSize(FileSize.valueOf("5MB"));
    trigger.start();
    file.setRollingPolicy(rolling);
    file.setTriggeringPolicy(trigger);
    return file;
  }

  private static void start(
      LoggerContext context, OutputStreamAppender<ILoggingEvent> appender, String pattern) {
    var encoder = new PatternLayoutEncoder();
    encoder.setContext(context);
    encoder.setCharset(UTF_8);
    encoder.setPattern(pattern);
    encoder.start();
    appender.setContext(context);
    appender.setEncoder(encoder);
    appender.start();
  }
}
