package mortise.wm.document;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import mortise.api.context.MortiseException;
import mortise.api.context.Registration;
import mortise.base.Messages;
import mortise.data.document.DocumentFile;
import mortise.data.document.RecoveryFolder;
import mortise.data.tree.Node;
import mortise.data.tree.UndoHistory;
import mortise.wm.loop.MainLoop;
import mortise.wm.loop.Reports;
import mortise.wm.state.HostSettings;
import mortise.wm.state.Preferences;
import mortise.wm.toolkit.Display;
import mortise.wm.transaction.Clock;
import org.jspecify.annotations.Nullable;

/**
 * Writes unsaved work to the profile, for recovery after a crash. The main loop only takes a
 * snapshot, and another thread writes it.
 */
public final class Autosave {
  private static final int STOP_SECONDS = 30;

  private interface FileWork {
    void run() throws IOException;
  }

  private final Optional<Display> display;
  private final Reports reports;
  private final UndoHistory history;
  private final Preferences preferences;
  private final Clock clock;
  private final OpenDocument document;
  private final RecoveryFolder folder;
  private final ExecutorService writer = MainLoop.newThread("mortise-autosave");
  private final AtomicBoolean failing = new AtomicBoolean();
  private final AtomicReference<Optional<DocumentFile>> queued =
      new AtomicReference<>(Optional.empty());
  private List<Path> recoverable = List.of();

  /** The document as it was last handed to the writer. */
  private @Nullable Node written;

  private @Nullable Registration scheduledWrite;
  private double delay;
  private volatile boolean keepOnClose;

  public Autosave(
      Optional<Display> display,
      Reports reports,
      UndoHistory history,
      Preferences preferences,
      Clock clock,
      OpenDocument document,
      Path profile) {
    this.display = display;
    this.reports = reports;
    this.history = history;
    this.preferences = preferences;
    this.clock = clock;
    this.document = document;
    this.folder = new RecoveryFolder(profile);
  }

  /** Returns the autosaves of hosts that ended with unsaved work, as of the last {@link #scan}. */
  public List<Path> recoverable() {
    return recoverable;
  }

  /** Looks for autosaves that other hosts have left, and returns whether any is new. */
  public boolean scan() {
    try {
      RecoveryFolder.Leftovers found = folder.scan(display.isPresent());
      recoverable = found.files();
      return found.hasUnreported();
    } catch (IOException e) {
      reports.warn("Cannot look for unsaved work: " + Messages.cause(e) + ".");
      return false;
    }
  }

  /**
   * Makes {@link #close} keep the autosave for the next host. Any thread may call this, because the
   * main loop may be hung.
   */
  public void keepOnClose() {
    keepOnClose = true;
  }

  /** Writes unsaved work now. */
  public void writeNow() {
    if (isWanted()) {
      write();
    }
  }

  /**
   * Finishes writing, and deletes the autosave unless {@link #keepOnClose} was called. Call this
   * from outside the main loop.
   */
  public void close() throws InterruptedException {
    submit(keepOnClose ? folder::release : folder::discard);
    writer.shutdown();
    var unused = writer.awaitTermination(STOP_SECONDS, TimeUnit.SECONDS);
  }

  void warnOfRecoverable() {
    if (scan()) {
      reports.warn(
          "Mortise ended with unsaved work. File > Recover Autosave, or the command wm.recover, opens it.");
    }
  }

  /** Deletes a recovered autosave, once its work has been saved. */
  void deleteRecovered(Path leftover) {
    if (recoverable.contains(leftover)) {
      recoverable = recoverable.stream().filter(other -> !other.equals(leftover)).toList();
      submit(() -> RecoveryFolder.delete(leftover));
    }
  }

  /** Schedules or cancels the next autosave, and deletes the autosave if it is no longer needed. */
  void reschedule() {
    boolean wanted = isWanted();
    double seconds = preferences.setting(HostSettings.AUTOSAVE_DELAY);
    if (scheduledWrite != null && (!wanted || seconds != delay)) {
      scheduledWrite.cancel();
      scheduledWrite = null;
    }
    if (wanted && scheduledWrite == null && !history.present().equals(written)) {
      delay = seconds;
      scheduledWrite = clock.after(Duration.ofMillis((long) (seconds * 1000)), this::write);
    } else if (!wanted && written != null) {
      written = null;
      queued.set(Optional.empty());
      submit(folder::discard);
    }
  }

  private boolean isWanted() {
    return document.isModified() && preferences.setting(HostSettings.AUTOSAVE);
  }

  private void write() {
    scheduledWrite = null;
    written = history.present();
    // If snapshots come faster than the disk takes them, only the latest is written.
    queued.set(Optional.of(document.snapshot(document.file().map(Path::toString).orElse(""))));
    submit(
        () -> {
          Optional<DocumentFile> latest = queued.getAndSet(Optional.empty());
          if (latest.isPresent()) {
            folder.write(latest.get());
          }
        });
  }

  private void submit(FileWork work) {
    if (writer.isShutdown()) {
      return;
    }
    writer.execute(
        () -> {
          try {
            work.run();
            failing.set(false);
          } catch (IOException | MortiseException e) {
            if (!failing.getAndSet(true)) {
              reports.warn(
                  "Cannot autosave: "
                      + (e instanceof IOException io ? Messages.cause(io) + "." : e.getMessage()));
            }
          }
        });
  }
}
