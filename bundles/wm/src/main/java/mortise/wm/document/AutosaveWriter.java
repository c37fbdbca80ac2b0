package mortise.wm.document;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import mortise.base.Messages;
import mortise.data.document.ChangeLog;
import mortise.data.document.DocumentFile;
import mortise.data.document.RecoveryFolder;
import mortise.data.tree.Node;
import mortise.wm.loop.MainLoop;
import mortise.wm.loop.Reports;
import org.jspecify.annotations.Nullable;

/**
 * Appends the document's changes to this host's autosave, on a thread of its own. It needs nothing
 * from the main loop but the latest snapshot, so it goes on while that loop hangs.
 */
final class AutosaveWriter {
  private static final long MAX_DELAY_MILLIS = 1_000;
  private static final int STOP_SECONDS = 30;

  /**
   * A snapshot of unsaved work.
   *
   * @param saved what the document's own file holds
   * @param delayMillis the least time between two complete copies
   */
  record Work(DocumentFile state, Node saved, long delayMillis) {}

  private interface FileWork {
    void run() throws IOException;
  }

  private final RecoveryFolder folder;
  private final Reports reports;
  private final ScheduledThreadPoolExecutor thread =
      new ScheduledThreadPoolExecutor(
          1, MainLoop.threadsNamed("mortise-autosave"), new ThreadPoolExecutor.DiscardPolicy());
  private final AtomicBoolean scheduled = new AtomicBoolean();
  private volatile @Nullable Work latest;

  // Only the writer's thread uses the rest.
  private @Nullable ChangeLog log;
  private long logStart;
  private Future<?> nextRewrite = CompletableFuture.completedFuture(true);
  private boolean rewriting;
  private boolean failing;

  AutosaveWriter(RecoveryFolder folder, Reports reports) {
    this.folder = folder;
    this.reports = reports;
    thread.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    thread.setRemoveOnCancelPolicy(true);
  }

  /**
   * Has a snapshot written within a second. If several come in that time, only the last is written.
   */
  void offer(Work work) {
    latest = work;
    if (!scheduled.get() && scheduled.compareAndSet(false, true)) {
      after(
          Math.min(MAX_DELAY_MILLIS, work.delayMillis()),
          () -> {
            scheduled.set(false);
            writeLatest();
          });
    }
  }

  /** Deletes the autosave, since its work has been saved or dropped. */
  void discard() {
    if (latest != null) {
      latest = null;
      after(0, this::delete);
    }
  }

  void deleteLeftover(Path autosave) {
    after(0, () -> RecoveryFolder.delete(autosave));
  }

  /** Completes or deletes the autosave, and ends the thread. */
  void close(boolean keep) {
    if (latest != null) {
      after(0, keep ? this::complete : this::delete);
    }
    thread.shutdown();
    try {
      var unused = thread.awaitTermination(STOP_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void writeLatest() throws IOException {
    Work work = latest;
    if (work == null) {
      return;
    }
    // A log that fails is dropped, and the next change starts a new one. Its file stays until then.
    ChangeLog current = log;
    log = null;
    if (current == null) {
      current = begin(work, canBorrow(work));
      publish(current, work);
    } else {
      append(current, work);
      log = current;
    }
    failing = false;
    rewriteWhenDue();
  }

  /** Writes a complete copy on another thread, so that changes are still appended meanwhile. */
  private void rewriteWhenDue() throws IOException {
    Work work = latest;
    ChangeLog old = log;
    if (rewriting || work == null || old == null || !(old.borrows() || old.isOutgrown())) {
      return;
    }
    long wait = work.delayMillis() - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - logStart);
    nextRewrite.cancel(false);
    if (wait > 0) {
      nextRewrite = schedule(wait, this::rewriteWhenDue);
      return;
    }
    rewriting = true;
    MainLoop.threadsNamed("mortise-autosave copy")
        .newThread(
            () -> {
              try {
                ChangeLog copy = begin(work, false);
                after(0, () -> replace(old, copy));
              } catch (IOException | RuntimeException | OutOfMemoryError e) {
                after(
                    0,
                    () -> {
                      rewriting = false;
                      logStart = System.nanoTime();
                      warn(e);
                    });
              }
            })
        .start();
  }

  private void replace(ChangeLog old, ChangeLog copy) throws IOException {
    rewriting = false;
    Work work = latest;
    if (work != null && old.equals(log)) {
      publish(copy, work);
    } else {
      RecoveryFolder.abandon(copy);
      writeLatest();
    }
  }

  private ChangeLog begin(Work work, boolean borrow) throws IOException {
    ChangeLog begun = folder.createLog(borrow ? work.saved() : Node.EMPTY);
    append(begun, work);
    return begun;
  }

  private void publish(ChangeLog complete, Work work) throws IOException {
    append(complete, work);
    // Windows does not replace a file that is open.
    closeLog();
    folder.publish(complete);
    log = complete;
    logStart = System.nanoTime();
  }

  private static void append(ChangeLog target, Work work) throws IOException {
    try {
      target.append(work.state());
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      RecoveryFolder.abandon(target);
      throw e;
    }
  }

  private static boolean canBorrow(Work work) throws IOException {
    DocumentFile state = work.state();
    return !state.origin().isEmpty()
        && state.fingerprint().equals(DocumentFile.fingerprintOf(Path.of(state.origin())));
  }

  private void complete() throws IOException {
    writeLatest();
    Work work = latest;
    ChangeLog old = log;
    if (work != null && old != null && old.borrows()) {
      replace(old, begin(work, false));
    }
    closeLog();
    folder.release();
  }

  private void delete() throws IOException {
    closeLog();
    folder.discard();
  }

  private void closeLog() throws IOException {
    ChangeLog open = log;
    log = null;
    if (open != null) {
      open.close();
    }
  }

  private void after(long millis, FileWork work) {
    var unused = schedule(millis, work);
  }

  private Future<?> schedule(long millis, FileWork work) {
    Runnable reporting =
        () -> {
          try {
            work.run();
          } catch (IOException | RuntimeException | OutOfMemoryError e) {
            warn(e);
          }
        };
    return thread.schedule(reporting, millis, TimeUnit.MILLISECONDS);
  }

  private void warn(Throwable failure) {
    if (!failing) {
      failing = true;
      reports.warn(
          "Cannot autosave: "
              + (failure instanceof IOException io
                  ? Messages.cause(io) + "."
                  : Reports.log(failure)));
    }
  }
}
