package mortise.wm.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mortise.api.context.MortiseException;
import mortise.api.context.Trigger;
import mortise.base.Messages;
import mortise.data.document.DocumentContents;
import mortise.data.document.DocumentFile;
import mortise.data.file.RecentFiles;
import mortise.data.file.SafeFiles;
import mortise.data.tree.Node;
import mortise.data.tree.UndoHistory;
import mortise.wm.call.Modals;
import mortise.wm.loop.Redraws;
import mortise.wm.loop.Reports;
import mortise.wm.state.HostSettings;
import mortise.wm.state.Preferences;
import mortise.wm.time.Jobs;
import mortise.wm.transaction.Handlers;
import mortise.wm.transaction.HistoryEvents;
import mortise.wm.transaction.HistoryListener;

/** Makes, opens and saves the document. Whatever changes it here runs outside any transaction. */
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

  /** The autosave that the document came from, which is kept until the document is saved. */
  private Optional<Path> recoveredFrom = Optional.empty();

  private boolean begun;
  private boolean saving;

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
      DocumentTemplates templates) {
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
  }

  /** Reads a file, and leaves the open document alone. */
  public static DocumentFile read(Path path) {
    if (!Files.exists(path)) {
      throw new MortiseException(Messages.noSuchFile(path));
    }
    try {
      return DocumentFile.read(path);
    } catch (IOException e) {
      throw new MortiseException("Cannot open " + path + ": " + Messages.cause(e) + ".", e);
    }
  }

  /** Makes the first document. The add-ons that started before it are told now. */
  public void begin() {
    begun = true;
    autosave.announce();
    create(true);
  }

  /** Tells the add-ons that have just started. */
  public void greetAddons() {
    if (begun) {
      handlers.fireEnable(true);
    }
    // At a start the path may just belong to another document.
    handlers.checkNewWatchers(begun);
  }

  public void create(boolean filled) {
    replace(
        "New",
        new DocumentFile(new DocumentContents(Node.EMPTY, Node.EMPTY), "", List.of()),
        Optional.empty());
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

  /** Opens an autosave as unsaved changes to the file that it stands in for. */
  public void recover(Path path, DocumentFile read) {
    replace(
        "Recover",
        read,
        Optional.of(read.origin()).filter(origin -> !origin.isEmpty()).map(SafeFiles::pathOf));
    recoveredFrom = Optional.of(path.toAbsolutePath().normalize());
    document.markUnsaved();
    historyEvents.announce(listener -> listener.documentOpened(path.toAbsolutePath(), read));
    handlers.fire(Trigger.LOAD);
    reports.info("Recovered " + document.name() + ". Save it to keep it.");
  }

  /** Saves the document without the edits of modal runs. A copy leaves it tied to its own file. */
  public void save(Path path, boolean copy) {
    if (saving) {
      throw new MortiseException("Cannot save while the document is being saved.");
    }
    saving = true;
    try {
      fireUnreplayed(Trigger.BEFORE_SAVE);
      Path absolute = path.toAbsolutePath().normalize();
      document.snapshot("").write(absolute, preferences.setting(HostSettings.KEEP_BACKUP));
      if (!copy) {
        document.setFile(absolute);
        markSaved();
        recoveredFrom.filter(leftover -> !leftover.equals(absolute)).ifPresent(autosave::forget);
        recoveredFrom = Optional.empty();
        recentFiles.add(absolute);
      }
      reports.info("Saved " + path.getFileName() + ".");
      fireUnreplayed(Trigger.AFTER_SAVE);
    } catch (IOException e) {
      throw new MortiseException("Cannot save " + path + ": " + Messages.cause(e) + ".", e);
    } finally {
      saving = false;
    }
  }

  /** Undoes or redoes up to a position in the history. */
  public void jump(int position) {
    int from = history.position();
    if (position != from && position >= 0 && position < history.size()) {
      modals.cancelThoseWithEdits();
      history.jump(position);
      handlers.fire(position < from ? Trigger.UNDO : Trigger.REDO);
      historyEvents.announce(HistoryListener::historyMoved);
      review();
    }
  }

  /** After anything that may have changed the document or the settings. */
  public void review() {
    history.trim(preferences.setting(HostSettings.UNDO_STEPS));
    autosave.review();
  }

  private void replace(String label, DocumentFile read, Optional<Path> path) {
    modals.cancelAll();
    jobs.cancel(job -> true);
    document.replace(label, read, path);
    recoveredFrom = Optional.empty();
  }

  /** A script of the log saves nothing, so it needs what these handlers do. */
  private void fireUnreplayed(Trigger trigger) {
    Node before = history.present();
    handlers.fire(trigger);
    historyEvents.announceAmendment("Saving", before);
  }

  private void markSaved() {
    document.markSaved();
    review();
    redraws.request();
  }
}
