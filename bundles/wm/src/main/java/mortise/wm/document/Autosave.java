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
 * Keeps unsaved work in the profile. The main loop only takes the snapshot; another thread writes
 * it.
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

  private @Nullable Registration alarm;
  private double delay;
  private volatile boolean rescued;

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

  /** What hosts that ended with unsaved work have left, as of the last {@link #scan}. */
  public List<Path> recoverable() {
    return recoverable;
  }

  /** Looks for what was left, and returns whether any of it is new. */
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
   * Leaves the autosave for the next host. Any thread may call it, since the main loop may hang.
   */
  public void keep() {
    rescued = true;
  }

  /** Writes unsaved work now. */
  public void rescue() {
    if (isWanted()) {
      write();
    }
  }

  /** From outside the main loop: ends the writing. The autosave goes, unless it is to be kept. */
  public void close() throws InterruptedException {
    submit(rescued ? folder::release : folder::discard);
    writer.shutdown();
    var unused = writer.awaitTermination(STOP_SECONDS, TimeUnit.SECONDS);
  }

  void announce() {
    if (scan()) {
      reports.warn(
          "Mortise ended with unsaved work. File > Recover Autosave, or the command wm.recover, opens it.");
    }
  }

  /** Deletes a leftover whose work is now saved. */
  void forget(Path leftover) {
    if (recoverable.contains(leftover)) {
      recoverable = recoverable.stream().filter(other -> !other.equals(leftover)).toList();
      submit(() -> RecoveryFolder.delete(leftover));
    }
  }

  void review() {
    boolean wanted = isWanted();
    double seconds = preferences.setting(HostSettings.AUTOSAVE_DELAY);
    if (alarm != null && (!wanted || seconds != delay)) {
      alarm.cancel();
      alarm = null;
    }
    if (wanted && alarm == null && !history.present().equals(written)) {
      delay = seconds;
      alarm = clock.after(Duration.ofMillis((long) (seconds * 1000)), this::write);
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
    alarm = null;
    written = history.present();
    // If the disk is slower than the changes, only the latest is written.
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
