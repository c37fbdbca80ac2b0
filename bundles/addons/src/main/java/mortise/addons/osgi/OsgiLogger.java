package mortise.addons.osgi;

import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.log.FormatterLogger;
import org.osgi.service.log.LoggerConsumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;
import org.slf4j.helpers.MessageFormatter;

/**
 * An OSGi logger that writes to SLF4J. Debug lines get the level of trace lines, because the
 * component runtime writes thousands of them, and some providers show the debug level by default.
 * Only methods that SLF4J 1.7 has too are used, since an application brings its own version.
 */
final class OsgiLogger implements FormatterLogger {
  private final String name;
  private final boolean printf;
  private final Logger target;

  OsgiLogger(String name, boolean printf) {
    this.name = name;
    this.printf = printf;
    this.target = LoggerFactory.getLogger("osgi." + name);
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public boolean isTraceEnabled() {
    return isEnabled(Level.TRACE);
  }

  @Override
  public void trace(String message) {
    write(Level.TRACE, message);
  }

  @Override
  public void trace(String format, Object value) {
    write(Level.TRACE, format, value);
  }

  @Override
  public void trace(String format, Object first, Object second) {
    write(Level.TRACE, format, first, second);
  }

  @Override
  public void trace(String format, Object... values) {
    write(Level.TRACE, format, values);
  }

  @Override
  public <E extends Exception> void trace(LoggerConsumer<E> consumer) throws E {
    pass(Level.TRACE, consumer);
  }

  @Override
  public boolean isDebugEnabled() {
    return isEnabled(Level.TRACE);
  }

  @Override
  public void debug(String message) {
    write(Level.TRACE, message);
  }

  @Override
  public void debug(String format, Object value) {
    write(Level.TRACE, format, value);
  }

  @Override
  public void debug(String format, Object first, Object second) {
    write(Level.TRACE, format, first, second);
  }

  @Override
  public void debug(String format, Object... values) {
    write(Level.TRACE, format, values);
  }

  @Override
  public <E extends Exception> void debug(LoggerConsumer<E> consumer) throws E {
    pass(Level.TRACE, consumer);
  }

  @Override
  public boolean isInfoEnabled() {
    return isEnabled(Level.INFO);
  }

  @Override
  public void info(String message) {
    write(Level.INFO, message);
  }

  @Override
  public void info(String format, Object value) {
    write(Level.INFO, format, value);
  }

  @Override
  public void info(String format, Object first, Object second) {
    write(Level.INFO, format, first, second);
  }

  @Override
  public void info(String format, Object... values) {
    write(Level.INFO, format, values);
  }

  @Override
  public <E extends Exception> void info(LoggerConsumer<E> consumer) throws E {
    pass(Level.INFO, consumer);
  }

  @Override
  public boolean isWarnEnabled() {
    return isEnabled(Level.WARN);
  }

  @Override
  public void warn(String message) {
    write(Level.WARN, message);
  }

  @Override
  public void warn(String format, Object value) {
    write(Level.WARN, format, value);
  }

  @Override
  public void warn(String format, Object first, Object second) {
    write(Level.WARN, format, first, second);
  }

  @Override
  public void warn(String format, Object... values) {
    write(Level.WARN, format, values);
  }

  @Override
  public <E extends Exception> void warn(LoggerConsumer<E> consumer) throws E {
    pass(Level.WARN, consumer);
  }

  @Override
  public boolean isErrorEnabled() {
    return isEnabled(Level.ERROR);
  }

  @Override
  public void error(String message) {
    write(Level.ERROR, message);
  }

  @Override
  public void error(String format, Object value) {
    write(Level.ERROR, format, value);
  }

  @Override
  public void error(String format, Object first, Object second) {
    write(Level.ERROR, format, first, second);
  }

  @Override
  public void error(String format, Object... values) {
    write(Level.ERROR, format, values);
  }

  @Override
  public <E extends Exception> void error(LoggerConsumer<E> consumer) throws E {
    pass(Level.ERROR, consumer);
  }

  @Override
  public void audit(String message) {
    write(Level.INFO, message);
  }

  @Override
  public void audit(String format, Object value) {
    write(Level.INFO, format, value);
  }

  @Override
  public void audit(String format, Object first, Object second) {
    write(Level.INFO, format, first, second);
  }

  @Override
  public void audit(String format, Object... values) {
    write(Level.INFO, format, values);
  }

  void send(Level level, String message, @Nullable Throwable cause) {
    switch (level) {
      case ERROR -> target.error(message, cause);
      case WARN -> target.warn(message, cause);
      case INFO -> target.info(message, cause);
      default -> target.trace(message, cause);
    }
  }

  private boolean isEnabled(Level level) {
    return switch (level) {
      case ERROR -> target.isErrorEnabled();
      case WARN -> target.isWarnEnabled();
      case INFO -> target.isInfoEnabled();
      default -> target.isTraceEnabled();
    };
  }

  private <E extends Exception> void pass(Level level, LoggerConsumer<E> consumer) throws E {
    if (isEnabled(level)) {
      consumer.accept(this);
    }
  }

  private void write(Level level, @Nullable String format, Object @Nullable ... values) {
    if (!isEnabled(level)) {
      return;
    }
    String text = String.valueOf(format);
    if (values == null || values.length == 0) {
      send(level, text, null);
      return;
    }
    send(
        level,
        printf
            ? String.format(Locale.ROOT, text, values)
            : MessageFormatter.arrayFormat(text, values, null).getMessage(),
        Stream.of(values)
            .skip(Math.max(0, values.length - 2))
            .filter(Throwable.class::isInstance)
            .map(Throwable.class::cast)
            .findFirst()
            .orElse(null));
  }
}
