package mortise.wm.document;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import mortise.base.Messages;
import mortise.data.document.RecoveryFolder;
import mortise.data.tree.Node;
import mortise.data.tree.UndoHistory;
import mortise.wm.loop.Reports;
import mortise.wm.state.HostSettings;
import mortise.wm.state.Preferences;
import org.jspecify.annotations.Nullable;

/** Decides what is autosaved, and finds the autosaves that other hosts have left behind. */
public final class Autosave {
  private final boolean hasWindow;
  private final Reports reports;
  private final UndoHistory history;
  private final Preferences preferences;
  private final OpenDocument document;
  private final RecoveryFolder folder;
  private final AutosaveWriter writer;
  private List<Path> recoverable = List.of();

  /** The document as it was last handed to the writer. */
  private @Nullable Node offered;

  private volatile boolean keepOnClose;

  public Autosave(
      boolean hasWindow,
      Reports reports,
      UndoHistory history,
      Preferences preferences,
      OpenDocument document,
      Path profile) {
    this.hasWindow = hasWindow;
    this.reports = reports;
    this.history = history;
    this.preferences = preferences;
    this.document = document;
    this.folder = new RecoveryFolder(profile);
    this.writer = new AutosaveWriter(folder, reports);
  }

  /** Returns the autosaves of hosts that ended with unsaved work, as of the last {@link #scan}. */
  public List<Path> recoverable() {
    return recoverable;
  }

  /** Looks for autosaves that other hosts have left, and returns whether any is new. */
  public boolean scan() {
    try {
      RecoveryFolder.Leftovers found = folder.scan(hasWindow);
      recoverable = found.files();
      return found.hasUnreported();
    } catch (IOException e) {
      reports.warn("Cannot look for unsaved work: " + Messages.cause(e) + ".");
      return false;
    }
  }

  /** Makes {@link #close} keep the autosave for the next host. Any thread may call this. */
  public void keepOnClose() {
    keepOnClose = true;
  }

  /**
   * Deletes the autosave, or completes it if {@link #keepOnClose} was called. Call this from
   * outside the main loop.
   */
  public void close() {
    writer.close(keepOnClose);
  }

  /** Deletes a recovered autosave, once its work has been saved. */
  void deleteRecovered(Path leftover) {
    if (recoverable.contains(leftover)) {
      recoverable = recoverable.stream().filter(other -> !other.equals(leftover)).toList();
      writer.deleteLeftover(leftover);
    }
  }

  /** Hands unsaved work to the writer, or has the autosave deleted if it is no longer needed. */
  void update() {
    if (!document.isModified() || !preferences.setting(HostSettings.AUTOSAVE)) {
      restart();
    } else if (!history.present().equals(offered)) {
      offered = history.present();
      long delay = (long) (preferences.setting(HostSettings.AUTOSAVE_DELAY) * 1000);
      writer.offer(new AutosaveWriter.Work(document.snapshot(), document.onDisk(), delay));
    }
  }

  /** Drops the autosave, because the document or its file has been replaced. */
  void restart() {
    offered = null;
    writer.discard();
  }
}
