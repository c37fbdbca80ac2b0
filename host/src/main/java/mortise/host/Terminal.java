package mortise.host;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import java.io.ByteArrayOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import mortise.base.CommandFailure;
import mortise.base.Console;
import mortise.base.Messages;
import mortise.base.Session;
import mortise.checkpoint.ExitCall;
import mortise.launch.Distribution;
import mortise.launch.Host;
import mortise.launch.Profile;
import mortise.launch.TemporaryProfile;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.ExitCode;

/** Runs a host for the command line, with its profile, log and standard streams. */
final class Terminal {
  private final StandardOutput standardOutput = new StandardOutput();
  private final PrintStream out = new PrintStream(standardOutput, true, UTF_8);
  private final PrintStream err =
      new PrintStream(
          ConsoleEncoder.around(new FileOutputStream(FileDescriptor.err), "stderr"), true, UTF_8);

  private volatile boolean working;
  private volatile boolean scriptChoosesStatus;

  /** Notes that only a script is left to run, so that its {@code System.exit} skips no command. */
  void letScriptChooseStatus() {
    scriptChoosesStatus = true;
  }

  boolean hasLostOutput() {
    return standardOutput.failure().isPresent();
  }

  /** Returns the status to end with, which is a failure if any output was lost. */
  int finish(int status) {
    standardOutput
        .failure()
        .ifPresent(
            failure -> report("Cannot write to standard output: " + Messages.cause(failure) + "."));
    return hasLostOutput() && status == ExitCode.OK ? ExitCode.SOFTWARE : status;
  }

  /** The stream for text that is a command's output, such as its help. */
  PrintStream out() {
    return out;
  }

  void report(String line) {
    err.println(line);
  }

  /** Tells the user what has ended the command, and returns the exit status. */
  int failed(Exception failure) {
    if (failure instanceof CommandFailure) {
      report(String.valueOf(failure.getMessage()));
    } else {
      LoggerFactory.getLogger(Main.class).error("Mortise failed", failure);
      report(Messages.oneLine("Mortise failed: " + failure + ". The log has the trace."));
    }
    return ExitCode.SOFTWARE;
  }

  void print(String line) {
    out.println(line);
  }

  /** Like {@link #call}, and returns the lines in place of printing them. */
  List<String> printedBy(String operator, Map<String, String> arguments) {
    var printed = new ByteArrayOutputStream();
    withHost(
        Profile.open(),
        Set.of(),
        new PrintStream(printed, true, UTF_8),
        session -> {
          session.call(operator, arguments);
          return ExitCode.OK;
        });
    return printed.toString(UTF_8).lines().toList();
  }

  /** Starts a host for one operator call. */
  int call(String operator, Map<String, Object> arguments) {
    return call(Set.of(), operator, arguments);
  }

  /**
   * Like {@link #call}, in safe mode. It is for commands that must work even if starting an add-on
   * would hang or end the process.
   */
  int callWithoutAddons(String operator, Map<String, Object> arguments) {
    return call(Set.of(Host.Option.SAFE_MODE), operator, arguments);
  }

  private int call(Set<Host.Option> options, String operator, Map<String, Object> arguments) {
    return withHost(
        options,
        session -> {
          session.call(
              operator,
              arguments.entrySet().stream()
                  .collect(toMap(Map.Entry::getKey, argument -> argument.getValue().toString())));
          return ExitCode.OK;
        });
  }

  /** Starts a host, lets the work use it and stops it. Returns the work's exit status. */
  int withHost(Set<Host.Option> options, ToIntFunction<Session> work) {
    return withHost(Profile.open(), options, out, work);
  }

  /**
   * Like {@link #withHost}, on an empty profile that is deleted afterwards. The log still goes to
   * the user's profile.
   */
  int withThrowAwayHost(ToIntFunction<Session> work) {
    try (TemporaryProfile scratch = TemporaryProfile.in(Profile.open())) {
      return withHost(
          scratch.folder(), Set.of(Host.Option.THROW_AWAY, Host.Option.VIRTUAL_CLOCK), out, work);
    }
  }

  private int withHost(
      Path profile, Set<Host.Option> options, PrintStream output, ToIntFunction<Session> work) {
    if (!options.contains(Host.Option.WINDOW)) {
      // Screenshots must work even if DISPLAY names a display that does not exist.
      System.setProperty("java.awt.headless", "true");
    }
    System.setErr(err);
    LogFile log = Logging.open(Profile.open());
    Path distribution = Distribution.find();
    Optional<WindowPreparation> window =
        options.contains(Host.Option.WINDOW)
            ? Optional.of(new WindowPreparation(distribution, profile))
            : Optional.empty();
    try (Host host = Host.launch(distribution, profile, options)) {
      window.ifPresent(WindowPreparation::await);
      Runtime.getRuntime()
          .addShutdownHook(new Thread(() -> stopOnShutdown(host, log), "mortise-stop"));
      Session session = host.session();
      System.setOut(routedStandardOutput(session));
      working = true;
      try {
        session.start(Console.of(output, err));
        return work.applyAsInt(session);
      } finally {
        working = false;
      }
    }
  }

  /** Stops the host when the process ends. Work that was cut short must not look like a success. */
  private void stopOnShutdown(Host host, LogFile log) {
    boolean cutShort =
        working
            && !ExitCall.reportsFailure()
            && ExitCall.find()
                .filter(exit -> !(scriptChoosesStatus && exit.isFromScript()))
                .isPresent();
    log.flush();
    host.interrupt();
    log.flush();
    if (cutShort) {
      Runtime.getRuntime().halt(ExitCode.SOFTWARE);
    }
  }

  /**
   * Returns the stream that replaces {@code System.out}. What an operator prints goes to standard
   * output, as the output of its command. Anything else goes to standard error, so that it cannot
   * corrupt that output.
   */
  private PrintStream routedStandardOutput(Session session) {
    return new PrintStream(
        new OutputStream() {
          @Override
          public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) {
            (session.isExecuting() ? out : err).write(bytes, offset, length);
          }
        },
        true,
        UTF_8);
  }
}
