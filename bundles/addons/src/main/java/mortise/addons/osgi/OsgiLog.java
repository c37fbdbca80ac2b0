package mortise.addons.osgi;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.log.FormatterLogger;
import org.osgi.service.log.LogService;
import org.osgi.service.log.Logger;
import org.osgi.service.log.LoggerConsumer;
import org.osgi.service.log.LoggerFactory;
import org.slf4j.event.Level;
import org.slf4j.helpers.MessageFormatter;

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
    return kind.cast(
        Proxy.newProxyInstance(
            OsgiLog.class.getClassLoader(),
            new Class<?>[] {kind},
            new Forwarding(name, kind.equals(FormatterLogger.class))));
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
    send(
        targetOf("log"),
        switch (level) {
          case LOG_ERROR -> Level.ERROR;
          case LOG_WARNING -> Level.WARN;
          case LOG_INFO -> Level.INFO;
          default -> Level.TRACE;
        },
        message,
        cause);
  }

  /** Uses only methods that SLF4J 1.7 has too, since an application brings its own version. */
  private static void send(
      org.slf4j.Logger target, Level level, String message, @Nullable Throwable cause) {
    switch (level) {
      case ERROR -> target.error(message, cause);
      case WARN -> target.warn(message, cause);
      case INFO -> target.info(message, cause);
      default -> target.trace(message, cause);
    }
  }

  private static boolean isEnabled(org.slf4j.Logger target, Level level) {
    return switch (level) {
      case ERROR -> target.isErrorEnabled();
      case WARN -> target.isWarnEnabled();
      case INFO -> target.isInfoEnabled();
      default -> target.isTraceEnabled();
    };
  }

  private static org.slf4j.Logger targetOf(String name) {
    return org.slf4j.LoggerFactory.getLogger("osgi." + name);
  }

  /**
   * Implements an OSGi logger as a proxy, because its three dozen methods differ only in their
   * level and in how they take their values.
   */
  private static final class Forwarding implements InvocationHandler {
    private final String name;
    private final boolean printf;
    private final org.slf4j.Logger target;

    Forwarding(String name, boolean printf) {
      this.name = name;
      this.printf = printf;
      this.target = targetOf(name);
    }

    @Override
    public @Nullable Object invoke(Object logger, Method method, Object[] arguments)
        throws Exception {
      Level level =
          switch (method.getName()) {
            case "error", "isErrorEnabled" -> Level.ERROR;
            case "warn", "isWarnEnabled" -> Level.WARN;
            case "audit", "info", "isInfoEnabled" -> Level.INFO;
            // The component runtime writes thousands of debug lines at a start, and some providers
            // show that level by default.
            case "debug", "isDebugEnabled", "trace", "isTraceEnabled" -> Level.TRACE;
            default -> null;
          };
      if (level == null) {
        return switch (method.getName()) {
          case "equals" ->
              arguments[0] != null
                  && Proxy.isProxyClass(arguments[0].getClass())
                  && equals(Proxy.getInvocationHandler(arguments[0]));
          case "hashCode" -> hashCode();
          default -> name;
        };
      }
      boolean enabled = isEnabled(target, level);
      if (method.getParameterCount() == 0) {
        return enabled;
      }
      if (enabled && arguments[0] instanceof LoggerConsumer<?> consumer) {
        consumer.accept((Logger) logger);
      } else if (enabled) {
        write(
            level,
            String.valueOf(arguments[0]),
            method.isVarArgs()
                ? Objects.requireNonNullElse((Object[]) arguments[1], new Object[0])
                : Arrays.copyOfRange(arguments, 1, arguments.length));
      }
      return null;
    }

    private void write(Level level, String format, Object[] values) {
      Throwable cause =
          Stream.of(values)
              .skip(Math.max(0, values.length - 2))
              .filter(Throwable.class::isInstance)
              .map(Throwable.class::cast)
              .findFirst()
              .orElse(null);
      send(
          target,
          level,
          values.length == 0
              ? format
              : printf
                  ? String.format(Locale.ROOT, format, values)
                  : MessageFormatter.arrayFormat(format, values, null).getMessage(),
          cause);
    }
  }
}
