package mortise.host;

import java.nio.file.Path;

/** Gives the tests in other packages access to the launcher's set-up of logging. */
public final class TestLogging {
  private final LogFile file;

  /** Sends this process's log to the folder {@code logs} below a folder. */
  public TestLogging(Path folder) {
    file = Logging.open(folder);
  }

  /** Writes the lines that the log holds back during a burst of commands. */
  public void flush() {
    file.flush();
  }
}
