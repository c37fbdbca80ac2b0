package mortise.data.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import mortise.base.FileNames;
import mortise.data.file.SafeFiles.Work;

/**
 * Waits for a file that another program has open. Windows refuses to replace, move or delete such a
 * file, and virus scanners, indexers and other hosts open files for a moment all the time. Windows
 * gives no notice when a file is closed, so the action is repeated.
 *
 * @param retries how often a refused action is repeated
 * @param pause runs before each repetition
 */
record BusyFiles(int retries, Runnable pause) {
  /** Waits up to two seconds on Windows. Other systems do not mind that a file is open. */
  static final BusyFiles OF_THIS_SYSTEM =
      new BusyFiles(
          FileNames.WINDOWS ? 100 : 0,
          () -> LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20)));

  /** Runs an action that changes a file, and names that file if it stays in use. */
  <T> T change(Path file, Work<T> action) throws IOException {
    for (int done = 0; ; done++) {
      try {
        return action.run();
      } catch (FileSystemException e) {
        if (retries == 0 || !mayBeBusy(e)) {
          throw e;
        }
        if (done == retries) {
          throw new IOException(
              "another program has " + file + " open, or access to it is denied", e);
        }
        pause.run();
      }
    }
  }

  /** Java has no class for a sharing violation, and its text is in the user's language. */
  private static boolean mayBeBusy(FileSystemException failure) {
    return failure instanceof AccessDeniedException
        || failure.getClass().equals(FileSystemException.class);
  }
}
