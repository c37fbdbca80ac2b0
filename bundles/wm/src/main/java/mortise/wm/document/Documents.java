package mortise.wm.document;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import mortise.api.context.MortiseException;
import mortise.api.context.Trigger;
import mortise.base.Messages;
import mortise.data.document.DocumentFile;
import mortise.data.file.RecentFiles;
import mortise.data.file.SafeFiles;
import mortise.data.tree.UndoHistory;
import mortise.wm.call.Modals;
import mortise.wm.loop.Redraws;
import mortise.wm.loop.Reports;
import mortise.wm.state.HostSettings;
import mortise.wm.state.Preferences;
import mortise.wm.time.CancellableWait;
import mortise.wm.time.Jobs;
import mortise.wm.transaction.Handlers;
import mortise.wm.transaction.HistoryEvents;
import mortise.wm.transaction.HistoryListener;

/**
 * Creates, opens and recovers the document. The methods that change the document must be called
 * outside any transaction.
 */
public final class Documents {
  private final Redraws redraws;
  private final Reports reports;
  private final UndoHistory history;
  private final Preferences preferences;
  private final HistoryEvents historyEvents;
  private final Handlers handlers;
  private final Modals modals;
  private final Jobs jobs;
  private final OpenDocument document;
  private final RecentFiles recentFiles;
  private final Autosave autosave;
  private final DocumentTemplates templates;
  private final DocumentSaver saver;
  private final CancellableWait cancellableWait;

  /** The autosave that the document came from, which is kept until the document is saved. */
  private Optional<Path> recoveredFrom = Optional.empty();

  private boolean begun;

  public Documents(
      Redraws redraws,
      Reports reports,
      UndoHistory history,
      Preferences preferences,
      HistoryEvents historyEvents,
      Handlers handlers,
      Modals modals,
      Jobs jobs,
      OpenDocument document,
      RecentFiles recentFiles,
      Autosave autosave,
      DocumentTemplates templates,
      DocumentSaver saver,
      CancellableWait cancellableWait) {
    this.redraws = redraws;
    this.reports = reports;
    this.history = history;
    this.preferences = preferences;
    this.historyEvents = historyEvents;
    this.handlers = handlers;
    this.modals = modals;
    this.jobs = jobs;
    this.document = document;
    this.recentFiles = recentFiles;
    this.autosave = autosave;
    this.templates = templates;
    this.saver = saver;
    this.cancellableWait = cancellableWait;
    saver.onSaved(this::afterSave);
  }

  /**
   * Reads a file without changing the open document. The window shows the progress of a long read.
   */
  public DocumentFile read(Path path) {
    saver.awaitWritten();
    if (!Files.exists(path)) {
      throw new MortiseException(Messages.noSuchFile(path));
    }
    var task =
        new FileTask<>(
            jobs,
            "Opening " + path.getFileName(),
            "Cannot open " + path,
            progress -> DocumentFile.read(path, progress, reports::warn));
    task.await(cancellableWait);
    return task.finish();
  }

  /**
   * Creates the first document, and runs the enable handlers of the add-ons that started before it.
   */
  public void begin() {
    begun = true;

    create(true);
  }

  /**
   * Runs the enable handlers of add-ons that have just started, and checks the paths that they
   * watch.
   */
  public void notifyStartedAddons() {
    if (begun) {
      boolean wasUntouched = !document.isModified();
      handlers.fireEnable(true);
      // What an add-on sets up for itself is no work of the user's that could be lost.
      if (wasUntouched && document.isModified()) {
        markSaved();
      }
    }
    // Before the first document exists there is no warning, since a path may be meant for another
    // document.
    handlers.checkNewWatchers(begun);
  }

  public void create(boolean filled) {
    replace("New", DocumentFile.EMPTY, Optional.empty());
    if (filled) {
      templates.fill();
    }
    historyEvents.announce(HistoryListener::documentCreated);
    handlers.fireEnable(false);
    handlers.fire(Trigger.NEW);
    markSaved();
  }

  public void open(Path path, DocumentFile read) {
    Path absolute = path.toAbsolutePath().normalize();
    replace("Open", read, Optional.of(absolute));
    historyEvents.announce(listener -> listener.documentOpened(absolute, read));
    recentFiles.add(absolute);
    handlers.fire(Trigger.LOAD);
    markSaved();
  }

  /** Opens an autosave as unsaved changes to the file from which it was made. */
  public void recover(Path path, DocumentFile read) {
    replace(
        "Recover",
        read,
        Optional.of(read.origin()).filter(origin -> !origin.isEmpty()).map(SafeFiles::pathOf));
    recoveredFrom = Optional.of(path.toAbsolutePath().normalize());
    document.markUnsaved();
    historyEvents.announce(listener -> listener.documentOpened(path.toAbsolutePath(), read));
    handlers.fire(Trigger.LOAD);
    afterChange();
    reports.info("Recovered " + document.name() + ". Save it to keep it.");
  }

  /** Undoes or redoes up to a position in the history. */
  public void jump(int position) {
    int from = history.position();
    if (position != from && position >= 0 && position < history.size()) {
      modals.cancelThoseWithEdits();
      history.jump(position);
      handlers.fire(position < from ? Trigger.UNDO : Trigger.REDO);
      historyEvents.announce(HistoryListener::historyMoved);
      afterChange();
    }
  }

  /**
   * Trims the undo history and updates the autosave. Call this after anything that may have changed
   * the document or the preferences.
   */
  public void afterChange() {
    history.trim(preferences.setting(HostSettings.UNDO_STEPS));
    autosave.update();
  }

  private void replace(String label, DocumentFile read, Optional<Path> path) {
    saver.finishRunning();
    modals.cancelAll();
    jobs.cancel(job -> true);
    document.replace(label, read, path);
    autosave.restart();
    recoveredFrom = Optional.empty();
  }

  private void afterSave(Path file) {
    recoveredFrom.filter(leftover -> !leftover.equals(file)).ifPresent(autosave::deleteRecovered);
    recoveredFrom = Optional.empty();
    recentFiles.add(file);
    autosave.restart();
    afterChange();
    redraws.request();
  }

  private void markSaved() {
    document.markSaved();
    afterChange();
    redraws.request();
  }
}
