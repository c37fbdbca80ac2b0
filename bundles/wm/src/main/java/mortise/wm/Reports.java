package mortise.wm;

import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import mortise.api.context.MortiseException;
import mortise.base.Console;
import mortise.base.Messages;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sends lines to the log, the console and the status bar. Any thread may use it. */
public final class Reports {
  private static final Logger LOG = LoggerFactory.getLogger(Reports.class);

  private final Console console;
  private final Consumer<Report> statusBar;

  Reports(Console console, Consumer<Report> statusBar) {
    this.console = console;
    this.statusBar = statusBar;
  }

  public void print(String line) {
    console.print(line);
  }

  public void info(String text) {
    LOG.info("{}", text);
    show(Report.Level.INFO, text);
  }

  public void warn(String text) {
    LOG.warn("{}", text);
    show(Report.Level.WARNING, text);
  }

  /** Reports a failure that no command is waiting to hear of. */
  public void error(Throwable failure) {
    show(Report.Level.ERROR, log(failure));
  }

  /** Logs a failure with its trace, and returns the line for the user. */
  public static String log(Throwable failure) {
    Throwable cause =
        failure instanceof CompletionException && failure.getCause() != null
            ? failure.getCause()
            : failure;
    String line =
        cause instanceof MortiseException known
            ? known.getMessage()
            : "Mortise failed: " + cause + ". The log has the trace.";
    boolean userError = cause instanceof MortiseException && cause.getCause() == null;
    LOG.error(line, userError ? null : cause);
    return line;
  }

  private void show(Report.Level level, String text) {
    String line = Messages.oneLine(text);
    console.report(line);
    statusBar.accept(new Report(level, line));
  }
}
