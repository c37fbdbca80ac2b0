package mortise.host;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import mortise.base.CommandFailure;
import mortise.base.FileNames;
import mortise.base.Messages;
import mortise.launch.Distribution;
import mortise.launch.Host;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses the whole command line with picocli. With no subcommand, it opens the window. */
@Command(
    name = "mortise",
    description =
        "A plugin host that is extended the way Blender is. With no command it opens the window.",
    footer =
        "%nThe profile is the folder MORTISE_HOME, or else the platform's usual place.%nExit status: 0 all ran, 1 something failed, 2 wrong usage.")
final class RootCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Spec @Nullable CommandSpec spec;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean showVersion;

  @Option(names = "--safe-mode", description = "Start with no installed add-on running.")
  boolean safeMode;

  // The launcher script acts on these three, since the port must be open before Java starts.
  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Let a debugger on this machine attach.")
  boolean debug;

  @Option(
      names = "--debug-wait",
      scope = ScopeType.INHERIT,
      description = "Like --debug, and wait for it before starting.")
  boolean debugWait;

  @Option(
      names = "--debug-port",
      paramLabel = "PORT",
      scope = ScopeType.INHERIT,
      description = "The debugger's port, in place of 5005.")
  int debugPort;

  @Parameters(arity = "0..1", paramLabel = "FILE.mortise", description = "A document to open.")
  @Nullable String file;

  private RootCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  static int execute(String[] arguments, Terminal terminal) {
    var commandLine =
        new CommandLine(new RootCommand(terminal))
            .addSubcommand(new RunCommand(terminal))
            .addSubcommand(new OpsCommand(terminal))
            .addSubcommand(
                new CommandLine(new AddonCommand(terminal))
                    .addSubcommand(new NewCommand(terminal))
                    .addSubcommand(new CheckCommand(terminal)))
            .addSubcommand(new RepoCommand(terminal))
            .addSubcommand(new ProfileCommand(terminal))
            .addSubcommand(new ImageCommand(terminal))
            .addSubcommand(new CompletionCommand(terminal))
            // The shells of Windows leave a tilde to the program.
            .registerConverter(Path.class, text -> Path.of(FileNames.expandHome(text)))
            .setOut(new PrintWriter(terminal.out(), true, UTF_8))
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler(
                (problem, given) -> {
                  terminal.report(usageLine(problem));
                  return ExitCode.USAGE;
                })
            .setExecutionExceptionHandler((failure, command, parsed) -> terminal.failed(failure));
    commandLine.getCommandSpec().version("mortise " + Distribution.version());
    return commandLine.execute(arguments);
  }

  /** Whether a command line only opens the window, so that it needs no parsing. */
  static boolean isPlain(String[] arguments) {
    return arguments.length == 0
        || (arguments.length == 1 && arguments[0].matches("(?s)[^-].*\\.mortise"));
  }

  /** Runs a command line that {@link #isPlain}. */
  static int callPlain(String[] arguments, Terminal terminal) {
    var root = new RootCommand(terminal);
    root.file = arguments.length == 0 ? null : arguments[0];
    return root.call();
  }

  @Override
  public Integer call() {
    if (file != null && !new File(FileNames.expandHome(file)).exists()) {
      if (file.matches("\\w+")) {
        throw new UnmatchedArgumentException(requireNonNull(spec).commandLine(), List.of(file));
      }
      throw new CommandFailure(Messages.noSuchFile(Path.of(FileNames.expandHome(file))));
    }

    Set<Host.Option> options =
        EnumSet.of(Host.Option.WINDOW, safeMode ? Host.Option.SAFE_MODE : Host.Option.WATCH);
    return terminal.withHost(
        options,
        session -> {
          if (file != null) {
            session.call("wm.open", Map.of("path", file));
          }
          session.awaitQuit();
          return ExitCode.OK;
        });
  }

  private static String usageLine(ParameterException problem) {
    CommandLine command = problem.getCommandLine();
    String line = String.valueOf(problem.getMessage()) + ".";
    if (problem instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      boolean option = word.startsWith("-");
      line =
          (option ? "There is no option " : "Unexpected argument ")
              + Messages.quote(word)
              + "."
              + Messages.suggest(
                  word,
                  option
                      ? command.getCommandSpec().optionsMap().keySet()
                      : command.getSubcommands().keySet());
    }
    return Messages.oneLine(
        line + " See \"" + command.getCommandSpec().qualifiedName() + " --help\".");
  }
}
