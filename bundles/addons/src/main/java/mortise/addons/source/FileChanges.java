package mortise.addons.source;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.WatchService;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A way to learn that files or folders have changed. One thread waits, and any thread may set the
 * paths or close it. A wait throws {@link ClosedWatchServiceException} once it is closed.
 */
interface FileChanges extends Closeable {
  /** The system property that, if {@code true}, chooses polling on any system. */
  String POLL_PROPERTY = "mortise.watch.poll";

  /**
   * Uses the system's events if Java gets them. On macOS it does not: its watch service looks at
   * the files only every few seconds, so the host polls by itself.
   */
  static FileChanges open(Consumer<String> warnings) throws IOException {
    WatchService service = FileSystems.getDefault().newWatchService();
    if (Boolean.getBoolean(POLL_PROPERTY)
        || service.getClass().getName().equals("sun.nio.fs.PollingWatchService")) {
      service.close();
      return new PolledChanges(warnings);
    }
    return new NotifiedChanges(service, warnings);
  }

  /** Replaces the set of watched paths, which need not exist. */
  void watch(Set<Path> sources);

  /** Waits until a watched path has changed. */
  void await() throws InterruptedException;

  /** Waits for a change for at most the given time, and returns whether there was one. */
  boolean await(long millis) throws InterruptedException;
}
