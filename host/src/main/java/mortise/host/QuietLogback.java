package mortise.host;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ConfiguratorRank;
import ch.qos.logback.core.spi.ContextAwareBase;

/**
 * Keeps the host's loggers quiet in a program that has the package's {@code lib} folder on its
 * class path. Logback would print all that they log. The program's own configuration is read
 * afterwards, and wins.
 */
@ConfiguratorRank(ConfiguratorRank.CUSTOM_TOP_PRIORITY)
public final class QuietLogback extends ContextAwareBase implements Configurator {
  /** Logback calls this constructor. */
  public QuietLogback() {}

  @Override
  public ExecutionStatus configure(LoggerContext loggers) {
    Logging.FILE_ONLY.forEach(name -> loggers.getLogger(name).setLevel(Level.WARN));
    return ExecutionStatus.INVOKE_NEXT_IF_ANY;
  }
}
