package mortise.host;

import java.io.IOException;
import java.util.Optional;

/** The {@code mortise} command. */
public final class Main {
  private Main() {}

  /** Runs the command line and ends the process. */
  public static void main(String[] arguments) {
    Logging.bind();
    ClassArchive.dropIfOutdated();
    ClassPreloader.begin();
    var terminal = new Terminal();
    int status;
    try {
      // Setting up picocli would take a third of a short run, so the plainest commands do without
      // it.
      Optional<RunCommand> plain = RunCommand.ofPlain(arguments, terminal);
      if (plain.isPresent()) {
        status = plain.get().call();
      } else if (RootCommand.isPlain(arguments)) {
        status = RootCommand.callPlain(arguments, terminal);
      } else {
        status = RootCommand.execute(arguments, terminal);
      }
    } catch (IOException | RuntimeException failure) {
      status = terminal.failed(failure);
    }
    System.exit(terminal.finish(status));
  }
}
