package mortise.launch;

import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Passes the framework's own messages to SLF4J. Felix would print them on standard output. */
final class FelixLog extends org.apache.felix.framework.Logger {
  private static final Logger LOG = LoggerFactory.getLogger("osgi.felix");

  @Override
  protected void doLog(int level, String message, @Nullable Throwable cause) {
    if (level == LOG_ERROR) {
      LOG.error(message, cause);
    } else {
      LOG.warn(message, cause);
    }
  }
}
