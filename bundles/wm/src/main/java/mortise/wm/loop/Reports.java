package mortise.wm.loop;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import mortise.api.context.MortiseException;
import mortise.base.Console;
import mortise.base.Messages;
import mortise.wm.model.Report;
import mortise.wm.model.TextPage;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.Marker;
import org.slf4j.MarkerFactory;

/** Sends messages to the log file, the console and the status bar. Any thread may use it. */
public final class Reports {
  private static final Logger LOG = LoggerFactory.getLogger(Reports.class);

  private static final Marker REPORTED = MarkerFactory.getMarker(Console.LOG_MARKER);

  private final Transcript transcript = new Transcript();

  @SuppressWarnings("ThreadLocalUsage") // Each host in a process captures for itself.
  private final ThreadLocal<@Nullable AtomicReference<@Nullable Consumer<String>>> capture =
      new InheritableThreadLocal<>();

  private final Console console;
  private final Consumer<Report> statusBar;

  public Reports(Console console, Consumer<Report> statusBar) {
    this.console = console;
    this.statusBar = statusBar;
  }

  public Transcript transcript() {
    return transcript;
  }

  /**
   * Runs work, and gives a receiver what the work prints. That includes the threads that the work
   * starts, for as long as the work runs.
   */
  public <T> T printingTo(Consumer<String> receiver, Supplier<T> work) {
    AtomicReference<@Nullable Consumer<String>> outer = capture.get();
    var own = new AtomicReference<@Nullable Consumer<String>>(receiver);
    capture.set(own);
    try {
      return work.get();
    } finally {
      own.set(null);
      capture.set(outer);
    }
  }

  public void print(String line) {
    AtomicReference<@Nullable Consumer<String>> captured = capture.get();
    Consumer<String> receiver = captured == null ? null : captured.get();
    if (receiver != null) {
      receiver.accept(line);
      return;
    }
    console.print(line);
    transcript.add(TextPage.Tone.PLAIN, line);
  }

  public void info(String text) {
    LOG.info("{}", text);
    show(Report.Level.INFO, text);
  }

  public void warn(String text) {
    LOG.warn("{}", text);
    show(Report.Level.WARNING, text);
  }

  /** Logs and shows a failure that no command is waiting for. */
  public void error(Throwable failure) {
    show(Report.Level.ERROR, log(failure));
  }

  /** Reports the failure of work that no command is waiting for. */
  public void ifItFails(CompletableFuture<?> work) {
    var unused =
        work.whenComplete(
            (result, failure) -> {
              if (failure != null) {
                error(failure);
              }
            });
  }

  /**
   * Prints a progress line in the terminal only, because the window has its own progress display.
   */
  public void progress(String text) {
    console.report(Messages.oneLine(text));
  }

  /** Writes a report to the logger that is named after an add-on's id. */
  public static void logAs(String addon, Report.Level level, String text) {
    Logger logger = LoggerFactory.getLogger(addon);
    switch (level) {
      case INFO -> logger.info(REPORTED, "{}", text);
      case WARNING -> logger.warn(REPORTED, "{}", text);
      case ERROR -> logger.error(REPORTED, "{}", text);
    }
  }

  /**
   * Logs a failure and returns the message for the user. The stack trace is logged too, unless the
   * failure is a plain {@link MortiseException} with no cause.
   */
  public static String log(Throwable failure) {
    Throwable cause =
        failure instanceof CompletionException && failure.getCause() != null
            ? failure.getCause()
            : failure;
    String line =
        cause instanceof MortiseException known
            ? known.getMessage()
            : cause instanceof OutOfMemoryError memory
                ? "Mortise failed: " + Messages.outOfMemory(memory) + "."
                : "Mortise failed: " + cause + ". The log has the trace.";
    boolean userError = cause instanceof MortiseException && cause.getCause() == null;
    LOG.error(line, userError ? null : cause);
    return line;
  }

  /** Shows a message without writing it to the log file. */
  public void show(Report.Level level, String text) {
    String line = Messages.oneLine(text);
    console.report(line);
    transcript.add(
        switch (level) {
          case INFO -> TextPage.Tone.DIM;
          case WARNING -> TextPage.Tone.WARNING;
          case ERROR -> TextPage.Tone.ERROR;
        },
        line);
    statusBar.accept(new Report(level, line));
  }
}
