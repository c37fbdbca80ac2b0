package mortise.wm.document;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import mortise.api.context.MortiseException;
import mortise.api.context.Trigger;
import mortise.data.document.DocumentFile;
import mortise.data.tree.Node;
import mortise.data.tree.UndoHistory;
import mortise.wm.loop.MainLoop;
import mortise.wm.loop.Reports;
import mortise.wm.state.HostSettings;
import mortise.wm.state.Preferences;
import mortise.wm.time.CancellableWait;
import mortise.wm.time.Jobs;
import mortise.wm.transaction.Clock;
import mortise.wm.transaction.Handlers;
import mortise.wm.transaction.HistoryEvents;
import org.jspecify.annotations.Nullable;

/**
 * Saves the document from a snapshot. A save that takes long goes on in the background, and the
 * changes that the user makes meanwhile count as unsaved.
 */
public final class DocumentSaver {
  /** A save that ends this soon is complete before the next event is handled. */
  private static final long BLOCKING_MILLIS = 200;

  private record Save(
      Path path,
      boolean copy,
      Node content,
      FileTask<DocumentFile.Saved> task,
      CompletableFuture<Boolean> done) {}

  private final Reports reports;
  private final UndoHistory history;
  private final Preferences preferences;
  private final HistoryEvents historyEvents;
  private final Handlers handlers;
  private final Clock clock;
  private final Jobs jobs;
  private final CancellableWait cancellableWait;
  private final OpenDocument document;
  private Consumer<Path> onSaved = path -> {};
  private @Nullable Save running;
  private boolean inHandlers;

  public DocumentSaver(
      Reports reports,
      UndoHistory history,
      Preferences preferences,
      HistoryEvents historyEvents,
      Handlers handlers,
      Clock clock,
      Jobs jobs,
      CancellableWait cancellableWait,
      OpenDocument document) {
    this.reports = reports;
    this.history = history;
    this.preferences = preferences;
    this.historyEvents = historyEvents;
    this.handlers = handlers;
    this.clock = clock;
    this.jobs = jobs;
    this.cancellableWait = cancellableWait;
    this.document = document;
  }

  /** Sets the listener for each save that makes a path the document's own file. */
  void onSaved(Consumer<Path> listener) {
    onSaved = listener;
  }

  /**
   * Saves the document without the edits of unfinished modal runs. Call this outside any
   * transaction.
   *
   * @param copy if true, the document keeps its own file and stays marked as it was
   */
  public CompletableFuture<?> save(Path path, boolean copy) {
    if (inHandlers) {
      throw new MortiseException("Cannot save while the document is being saved.");
    }
    finishRunning();
    fireHandlers(Trigger.BEFORE_SAVE);
    Path absolute = path.toAbsolutePath().normalize();
    DocumentFile snapshot = document.snapshot();
    boolean isOwnFile = document.isStoredAt(absolute);
    boolean backup = preferences.setting(HostSettings.KEEP_BACKUP);
    var task =
        new FileTask<>(
            jobs,
            "Saving " + absolute.getFileName(),
            "Cannot save " + path,
            progress -> snapshot.save(absolute, isOwnFile, backup, progress));
    var save =
        new Save(
            absolute,
            copy && !isOwnFile,
            snapshot.contents().document(),
            task,
            new CompletableFuture<>());
    running = save;
    if (task.endsWithin(BLOCKING_MILLIS)) {
      finish(save);
    } else {
      var unused = task.ended().thenRunAsync(() -> finish(save), clock::soon);
    }
    return save.done();
  }

  /** Whether a save has begun and is not finished. */
  public boolean isSaving() {
    return running != null;
  }

  /**
   * Waits until a save in the background has written its file. This may be called in a transaction.
   */
  void awaitWritten() {
    if (running != null) {
      running.task().await(cancellableWait);
    }
  }

  /**
   * Waits for a save in the background, and finishes it. Call this outside any transaction.
   *
   * @throws MortiseException if that save fails, so that the caller does not drop the document
   */
  public void finishRunning() {
    Save save = running;
    if (save != null) {
      awaitWritten();
      finish(save);
      MainLoop.join(save.done());
    }
  }

  private void finish(Save save) {
    if (!save.equals(running)) {
      return;
    }
    running = null;
    try {
      DocumentFile.Saved saved = save.task().finish();
      if (!save.copy()) {
        document.markSavedAs(save.path(), save.content(), saved.fingerprint());
        onSaved.accept(save.path());
      }
      String report = "Saved " + save.path().getFileName() + ".";
      saved
          .conflict()
          .ifPresentOrElse(
              kept ->
                  reports.warn(
                      report
                          + " The file had changed on disk, and that version is kept as "
                          + kept.getFileName()
                          + "."),
              () -> reports.info(report));
      fireHandlers(Trigger.AFTER_SAVE);
      save.done().complete(true);
    } catch (RuntimeException e) {
      save.done().completeExceptionally(e);
    }
  }

  /**
   * Runs the handlers of a save, and announces their changes. A replay does not save, so the
   * history listeners must record those changes themselves.
   */
  private void fireHandlers(Trigger trigger) {
    Node before = history.present();
    inHandlers = true;
    try {
      handlers.fire(trigger);
    } finally {
      inHandlers = false;
    }
    historyEvents.announceAmendment("Saving", before);
  }
}
