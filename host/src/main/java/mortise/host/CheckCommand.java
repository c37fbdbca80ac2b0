package mortise.host;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import mortise.launch.CheckRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mortise addon check}. */
@Command(
    name = "check",
    description =
        "Try an add-on in a throw-away profile, and say what is wrong with it. It runs with your rights.")
final class CheckCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "SOURCE",
      description = "A bundle JAR, a .java file, or a folder or zip of either.")
  String source = "";

  @Option(
      names = "--with",
      paramLabel = "OTHER",
      description = "First install this source, or enable the bundled add-on with this id.")
  List<String> others = new ArrayList<>();

  @Option(
      names = "--allow",
      paramLabel = "KIND",
      split = ",",
      description = "Leave out the findings of a kind, such as key_clash.")
  List<String> allowed = new ArrayList<>();

  @Option(names = "--json", description = "Print one line of JSON.")
  boolean json;

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    return terminal.withThrowAwayHost(
        session -> {
          CheckRun.run(session, source, others, allowed, json);
          return ExitCode.OK;
        });
  }
}
