package mortise.addons.osgi;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.log.LogEntry;
import org.osgi.service.log.LogLevel;
import org.osgi.service.log.LogListener;
import org.osgi.service.log.LogReaderService;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/** Passes the OSGi Log Service, where the component runtime writes, on to SLF4J. */
@Component(service = {})
public final class OsgiLog implements LogListener {
  private final LogReaderService reader;

  @Activate
  public OsgiLog(@Reference LogReaderService reader) {
    this.reader = reader;
    reader.addLogListener(this);
  }

  @Deactivate
  void close() {
    reader.removeLogListener(this);
  }

  @Override
  public void logged(LogEntry entry) {
    // Each bundle and service event is an entry at the info level.
    if (entry.getLoggerName().startsWith("Events.") && entry.getLogLevel() == LogLevel.INFO) {
      return;
    }
    Level level =
        switch (entry.getLogLevel()) {
          case ERROR -> Level.ERROR;
          case WARN -> Level.WARN;
          case AUDIT, INFO -> Level.INFO;
          case DEBUG, TRACE -> Level.DEBUG;
        };
    LoggerFactory.getLogger("osgi." + entry.getLoggerName())
        .atLevel(level)
        .setCause(entry.getException())
        .log(entry.getMessage());
  }
}
