package mortise.host;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import mortise.base.CommandFailure;
import mortise.base.FileNames;
import mortise.base.Messages;
import mortise.base.Session;
import mortise.base.TextLines;
import mortise.launch.Host;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mortise run}. */
@Command(name = "run", description = "Run commands with no window, then exit.")
final class RunCommand implements Callable<Integer> {
  private static final int MAX_BATCH = 500;

  private final Terminal terminal;
  private boolean failed;

  @Spec @Nullable CommandSpec spec;

  @Option(
      names = "-e",
      paramLabel = "COMMAND",
      description = "A command. These run in order, before the script.")
  List<String> commands = new ArrayList<>();

  @Parameters(
      arity = "0..1",
      paramLabel = "SCRIPT",
      description =
          "A file of commands, a .groovy script, or - to run standard input line by line.")
  @Nullable Path script;

  @Option(
      names = "--keep-going",
      description = "Go on after a failure, and exit with 1 at the end.")
  boolean keepGoing;

  @Option(names = "--watch", description = "Reload add-ons when their files change.")
  boolean watch;

  @Option(names = "--safe-mode", description = "Start with no installed add-on running.")
  boolean safeMode;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Stop any command that runs longer, roll it back and count it as failed.")
  @Nullable Double timeout;

  @picocli.CommandLine.ParentCommand @Nullable RootCommand parent;

  RunCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /**
   * Parses the simplest forms of {@code mortise run} without picocli. It returns empty for any
   * other command line and for every mistake, which {@link RootCommand} then handles.
   */
  static Optional<RunCommand> ofPlain(String[] words, Terminal terminal) {
    var run = new RunCommand(terminal);
    if (words.length < 2 || !words[0].equals("run")) {
      return Optional.empty();
    }
    for (int at = 1; at < words.length; at++) {
      if (words[at].equals("-e") && at + 1 < words.length && !words[at + 1].startsWith("-")) {
        run.commands.add(words[++at]);
      } else if (!run.takesPlain(words[at])) {
        return Optional.empty();
      }
    }
    return run.commands.isEmpty() && run.script == null ? Optional.empty() : Optional.of(run);
  }

  private boolean takesPlain(String word) {
    if (word.equals("--keep-going") && !keepGoing) {
      keepGoing = true;
    } else if (word.equals("--watch") && !watch) {
      watch = true;
    } else if (script == null && (word.equals("-") || !word.startsWith("-")) && isFileName(word)) {
      script = Path.of(FileNames.expandHome(word));
    } else {
      return false;
    }
    return true;
  }

  private static boolean isFileName(String word) {
    try {
      return !Path.of(word).toString().isEmpty();
    } catch (InvalidPathException e) {
      return false;
    }
  }

  @Override
  public Integer call() throws IOException {
    checkArguments();
    boolean standardInput = script != null && script.toString().equals("-");
    try (InputStream in =
        script == null
            ? InputStream.nullInputStream()
            : standardInput ? openStandardInput() : open(script)) {
      return terminal.withHost(
          safeMode || (parent != null && parent.safeMode)
              ? Set.of(Host.Option.SAFE_MODE)
              : watch ? Set.of(Host.Option.WATCH) : Set.of(),
          session -> {
            if (timeout != null) {
              session.limitCommands(Duration.ofMillis(Math.round(timeout * 1000)));
            }
            runLines(
                session,
                "-e",
                new ByteArrayInputStream(String.join("\n", commands).getBytes(UTF_8)));
            if (String.valueOf(script).toLowerCase(Locale.ROOT).endsWith(".groovy")) {
              runGroovy(session);
            } else {
              runLines(session, standardInput ? "stdin" : String.valueOf(script), in);
            }
            return failed ? ExitCode.SOFTWARE : ExitCode.OK;
          });
    }
  }

  private void checkArguments() {
    if (commands.isEmpty() && script == null) {
      throw new ParameterException(
          requireNonNull(spec).commandLine(),
          "There is nothing to run. Give -e COMMAND, a script, or - for standard input");
    }
    if (timeout != null && !(timeout >= 0.001 && timeout <= 1e9)) {
      throw new ParameterException(
          requireNonNull(spec).commandLine(),
          "The time after --timeout must be a number of seconds above 0");
    }
  }

  private boolean mayGoOn(Session session) {
    return (keepGoing || !failed) && !terminal.hasLostOutput() && !session.isStuck();
  }

  private void runGroovy(Session session) {
    if (mayGoOn(session)) {
      terminal.letScriptChooseStatus();
      session.call("script.run", Map.of("path", String.valueOf(script)));
    }
  }

  private void runLines(Session session, String name, InputStream in) {
    var lines = new TextLines(in, name, terminal::report);
    try {
      var batch = new ArrayList<String>();
      for (String line; mayGoOn(session) && (line = lines.next()) != null; ) {
        batch.add(line);
        // Lines that have already arrived are sent to the main loop as one batch.
        if (batch.size() == MAX_BATCH || !lines.isReady()) {
          runBatch(session, name, batch, lines.number() - batch.size());
          batch.clear();
        }
      }
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  private void runBatch(Session session, String name, List<String> batch, int linesBefore) {
    session.runAll(
        batch,
        (at, failure) -> {
          failed = true;
          terminal.report(
              Messages.oneLine(name + ":" + (linesBefore + at + 1) + ": " + failure.getMessage()));
          return keepGoing;
        });
  }

  /**
   * The buffer of {@code System.in} asks a pipe how much is waiting, which fails under Wine. The
   * lines are buffered by their reader anyway.
   */
  private static InputStream openStandardInput() {
    return new FileInputStream(FileDescriptor.in);
  }

  private static InputStream open(Path file) {
    if (!Files.exists(file)) {
      throw new CommandFailure(Messages.noSuchFile(file));
    }
    if (Files.isDirectory(file)) {
      throw new CommandFailure("Cannot read " + file + ": it is a folder.");
    }
    try {
      // Unlike a channel's stream, this one also works on a pipe.
      return new FileInputStream(file.toFile());
    } catch (IOException e) {
      throw unreadable(file.toString(), e);
    }
  }

  private static CommandFailure unreadable(String name, IOException cause) {
    return new CommandFailure("Cannot read " + name + ": " + Messages.cause(cause) + ".");
  }
}
