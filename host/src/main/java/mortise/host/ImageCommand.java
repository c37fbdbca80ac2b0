package mortise.host;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import mortise.base.CommandFailure;
import mortise.base.Messages;
import mortise.launch.Distribution;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;

/** {@code mortise image}. */
@Command(name = "image", description = "Build a copy of Mortise that needs no installed Java.")
final class ImageCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "FOLDER", description = "The folder to create the image in.")
  Path folder = Path.of("");

  ImageCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    try {
      terminal.print(new ApplicationImage(Distribution.find()).buildIn(folder).toString());
      return ExitCode.OK;
    } catch (IOException e) {
      throw new CommandFailure("Cannot build the image: " + Messages.cause(e) + ".");
    }
  }
}
