package mortise.addons.osgi;

import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.log.FormatterLogger;
import org.osgi.service.log.LogService;
import org.osgi.service.log.Logger;
import org.osgi.service.log.LoggerFactory;
import org.slf4j.event.Level;

/**
 * Implements the OSGi Log Service, which the component runtime writes to, on top of SLF4J. Felix's
 * implementation is not used because it leaks: it keeps a logger for every bundle that was ever
 * installed, and each logger refers to its bundle.
 */
@Component(
    service = {LoggerFactory.class, LogService.class},
    immediate = true)
@SuppressWarnings("deprecation")
public final class OsgiLog implements LogService {
  @Override
  public Logger getLogger(String name) {
    return getLogger(name, Logger.class);
  }

  @Override
  public Logger getLogger(Class<?> type) {
    return getLogger(type.getName());
  }

  @Override
  public <L extends Logger> L getLogger(Class<?> type, Class<L> kind) {
    return getLogger(type.getName(), kind);
  }

  @Override
  public <L extends Logger> L getLogger(Bundle bundle, String name, Class<L> kind) {
    return getLogger(name, kind);
  }

  @Override
  public <L extends Logger> L getLogger(String name, Class<L> kind) {
    return kind.cast(new OsgiLogger(name, kind.equals(FormatterLogger.class)));
  }

  @Override
  public void log(int level, String message) {
    log(level, message, null);
  }

  @Override
  public void log(ServiceReference<?> service, int level, String message) {
    log(level, message, null);
  }

  @Override
  public void log(
      ServiceReference<?> service, int level, String message, @Nullable Throwable cause) {
    log(level, message, cause);
  }

  @Override
  public void log(int level, String message, @Nullable Throwable cause) {
    new OsgiLogger("log", false)
        .send(
            switch (level) {
              case LOG_ERROR -> Level.ERROR;
              case LOG_WARNING -> Level.WARN;
              case LOG_INFO -> Level.INFO;
              default -> Level.TRACE;
            },
            message,
            cause);
  }
}
