package mortise.addons.source;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Set;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reports when files or folders may have changed, once for each burst of changes. */
public final class SourceWatcher implements Closeable {
  private static final Logger LOG = LoggerFactory.getLogger(SourceWatcher.class);

  // One save causes several events. Waiting for this long a pause turns them into one reload.
  private static final long QUIET_MILLIS = 50;

  // A single file can be tried sooner, because a half-written file simply fails to build.
  private static final long FIRST_PAUSE_MILLIS = 3;

  private final FileChanges changes;
  private final Runnable onFirstPause;
  private final Runnable onQuiet;

  /**
   * Starts the thread that waits for changes.
   *
   * @param onFirstPause runs at the first short pause in a burst of changes
   * @param onQuiet runs once the burst is over
   */
  public SourceWatcher(Runnable onFirstPause, Runnable onQuiet, Consumer<String> warnings)
      throws IOException {
    this.changes = FileChanges.open(warnings);
    this.onQuiet = onQuiet;
    this.onFirstPause = onFirstPause;
    var thread = new Thread(this::listen, "mortise-watch");
    thread.setDaemon(true);
    thread.start();
  }

  /**
   * Replaces the set of watched paths. Call this again after each change, because folders come and
   * go.
   */
  public void watch(Collection<Path> wanted) {
    changes.watch(Set.copyOf(wanted));
  }

  @Override
  public void close() throws IOException {
    changes.close();
  }

  private void listen() {
    try {
      while (true) {
        changes.await();
        awaitQuiet(FIRST_PAUSE_MILLIS);
        onFirstPause.run();
        awaitQuiet(QUIET_MILLIS);
        onQuiet.run();
      }
    } catch (ClosedWatchServiceException | InterruptedException e) {
      LOG.debug("Stopped watching", e);
    }
  }

  private void awaitQuiet(long millis) throws InterruptedException {
    boolean changed = true;
    while (changed) {
      changed = changes.await(millis);
    }
  }
}
