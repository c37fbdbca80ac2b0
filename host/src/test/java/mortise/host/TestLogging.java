package mortise.host;

import java.nio.file.Path;

/** Gives the tests in other packages access to the launcher's set-up of logging. */
public final class TestLogging {
  private TestLogging() {}

  /** Sends this process's log to the folder {@code logs} below a folder. */
  public static void open(Path folder) {
    Logging.open(folder);
  }
}
