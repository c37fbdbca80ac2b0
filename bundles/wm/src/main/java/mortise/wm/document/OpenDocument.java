package mortise.wm.document;

import java.nio.file.Path;
import java.util.Optional;
import mortise.data.document.DocumentContents;
import mortise.data.document.DocumentFile;
import mortise.data.tree.Node;
import mortise.data.tree.Store;
import mortise.data.tree.UndoHistory;
import org.jspecify.annotations.Nullable;

/** The document that is open: its file, and whether it differs from what was last saved. */
public final class OpenDocument {
  private final Store store;
  private final UndoHistory history;
  private final DataOwners dataOwners;
  private Optional<Path> file = Optional.empty();

  /** The content at the last save; null for recovered work, which no file holds. */
  private @Nullable Node saved = Node.EMPTY;

  public OpenDocument(Store store, UndoHistory history, DataOwners dataOwners) {
    this.store = store;
    this.history = history;
    this.dataOwners = dataOwners;
  }

  public Optional<Path> file() {
    return file;
  }

  /** The name that the window's title and dialogs use for the document. */
  public String name() {
    return file.map(Path::getFileName).map(Path::toString).orElse("Untitled");
  }

  public boolean isModified() {
    return !history.present().equals(saved);
  }

  /**
   * The content as a file would hold it, without the edits of modal runs.
   *
   * @param origin for an autosave, the path of the file that it stands in for; otherwise empty
   */
  public DocumentFile snapshot(String origin) {
    return new DocumentFile(
        DocumentContents.of(store, history.present()), origin, dataOwners.all());
  }

  /** Replaces the content, and restarts the undo history with one state that has this label. */
  void replace(String label, DocumentFile read, Optional<Path> path) {
    store.replace(Store.DOCUMENT.mirror(), read.contents().mirror());
    history.reset(label, read.contents().document());
    file = path;
    dataOwners.reset(read.addons());
  }

  void setFile(Path path) {
    file = Optional.of(path);
  }

  void markSaved() {
    saved = history.present();
  }

  void markUnsaved() {
    saved = null;
  }
}
