package mortise.wm.loop;

import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.base.Console;
import mortise.base.Messages;
import mortise.base.SourceErrors;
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
  private final Transcript messages = new Transcript();

  @SuppressWarnings("ThreadLocalUsage") // Each host in a process captures for itself.
  private final ThreadLocal<@Nullable AtomicReference<@Nullable Consumer<String>>> capture =
      new InheritableThreadLocal<>();

  private final Console console;
  private final Consumer<Report> statusBar;

  private final Runnable onNewLine;

  public Reports(Console console, Consumer<Report> statusBar, Runnable onNewLine) {
    this.onNewLine = onNewLine;
    this.console = console;
    this.statusBar = statusBar;
  }

  public Transcript transcript() {
    return transcript;
  }

  /** The reports alone, each with its time. */
  public Transcript messages() {
    return messages;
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
    showInConsole(TextPage.Tone.PLAIN, line);
  }

  /** Adds a line to the window's console alone. */
  public void showInConsole(TextPage.Tone tone, String line) {
    transcript.add(tone, line);
    onNewLine.run();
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
    if (unwrap(failure) instanceof MainLoop.Ended) {
      LOG.debug("Work was cut short", failure);
      return;
    }
    listErrorsOf(failure);
    show(
        Report.Level.ERROR,
        log(failure),
        SourceErrors.in(failure).stream().findFirst().flatMap(Reports::linkTo));
  }

  /**
   * Shows each compile error behind a failure on a line of its own, if there are more than its
   * message can name.
   */
  public void listErrorsOf(Throwable failure) {
    List<SourceErrors.Entry> errors = SourceErrors.in(failure);
    for (SourceErrors.Entry error : errors.size() > 1 ? errors : List.<SourceErrors.Entry>of()) {
      String line = Messages.oneLine(error.message());
      // Terminals and IDEs make a link of a whole path with a line number.
      console.report(
          error
              .path()
              .filter(path -> line.startsWith(error.file()))
              .map(path -> Messages.oneLine(path + line.substring(error.file().length())))
              .orElse(line));
      keep(TextPage.Tone.ERROR, line, linkTo(error));
    }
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
    Throwable cause = unwrap(failure);
    String line =
        cause instanceof MortiseException || cause instanceof MainLoop.Ended
            ? String.valueOf(cause.getMessage())
            : cause instanceof OutOfMemoryError memory
                ? "Mortise failed: " + Messages.outOfMemory(memory) + "."
                : "Mortise failed: " + cause + ". The log has the trace.";
    boolean userError = cause instanceof MortiseException && cause.getCause() == null;
    LOG.error(line, userError ? null : cause);
    return line;
  }

  /** Shows a message without writing it to the log file. */
  public void show(Report.Level level, String text) {
    show(level, text, Optional.empty());
  }

  private void show(Report.Level level, String text, Optional<Call> link) {
    String line = Messages.oneLine(text);
    console.report(line);
    keep(
        switch (level) {
          case INFO -> TextPage.Tone.DIM;
          case WARNING -> TextPage.Tone.WARNING;
          case ERROR -> TextPage.Tone.ERROR;
        },
        line,
        link);
    statusBar.accept(new Report(level, line));
  }

  private static Throwable unwrap(Throwable failure) {
    return failure instanceof CompletionException && failure.getCause() != null
        ? failure.getCause()
        : failure;
  }

  private void keep(TextPage.Tone tone, String line, Optional<Call> link) {
    transcript.add(tone, line, link);
    messages.add(
        tone == TextPage.Tone.DIM ? TextPage.Tone.PLAIN : tone,
        DateTimeFormatter.ISO_LOCAL_TIME.format(LocalTime.now(ZoneId.systemDefault()).withNano(0))
            + "  "
            + line,
        link);
    onNewLine.run();
  }

  private static Optional<Call> linkTo(SourceErrors.Entry error) {
    return error
        .path()
        .map(path -> Call.of("text.open").set("path", path.toString()).set("line", error.line()));
  }
}
