package mortise.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mortise ops}. */
@Command(name = "ops", description = "List operators with their arguments, defaults and owners.")
final class OpsCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "WORD",
      arity = "0..*",
      description = "Only those that have all of these.")
  List<String> words = new ArrayList<>();

  @Option(names = "--json", description = "Print one line of JSON.")
  boolean json;

  OpsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    return terminal.call("wm.operators", Map.of("words", String.join(" ", words), "json", json));
  }
}
