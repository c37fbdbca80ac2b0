package mortise.wm.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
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
  private volatile Optional<Path> file = Optional.empty();

  /** The content at the last save; null for recovered work, which no file holds. */
  private @Nullable Node saved = Node.EMPTY;

  /** The fingerprint and the content of the file, as this host last read or wrote it. */
  private String fingerprint = "";

  private Node onDisk = Node.EMPTY;

  public OpenDocument(Store store, UndoHistory history, DataOwners dataOwners) {
    this.store = store;
    this.history = history;
    this.dataOwners = dataOwners;
  }

  /** Any thread may ask. */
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

  /** The content as a file would hold it, without the edits of modal runs. */
  public DocumentFile snapshot() {
    return new DocumentFile(
        DocumentContents.of(store, history.present()),
        file.map(Path::toString).orElse(""),
        fingerprint,
        dataOwners.all());
  }

  /** Whether a path leads to the document's own file. */
  public boolean isStoredAt(Path path) {
    try {
      return file.isPresent() && Files.isSameFile(file.get(), path);
    } catch (IOException missing) {
      return false;
    }
  }

  /**
   * Whether something else has saved to the document's file. An unreadable file counts as
   * unchanged.
   */
  public boolean hasChangedOnDisk() {
    try {
      return file.isPresent() && DocumentFile.hasChanged(file.get(), fingerprint);
    } catch (IOException e) {
      return false;
    }
  }

  /** Lets the next save replace what the file holds now, without keeping it as a conflict. */
  public void acceptVersionOnDisk() {
    try {
      fingerprint = file.isPresent() ? DocumentFile.fingerprintOf(file.get()) : "";
      onDisk = Node.EMPTY;
    } catch (IOException e) {
      throw new MortiseException("Cannot read " + name() + ": " + Messages.cause(e) + ".", e);
    }
  }

  Node onDisk() {
    return onDisk;
  }

  /** Replaces the content, and restarts the undo history with one state that has this label. */
  void replace(String label, DocumentFile read, Optional<Path> path) {
    store.replace(Store.DOCUMENT.mirror(), read.contents().mirror());
    history.reset(label, read.contents().document());
    file = path;
    fingerprint = read.fingerprint();
    onDisk = read.origin().isEmpty() ? read.contents().document() : Node.EMPTY;
    dataOwners.reset(read.addons());
    dataOwners.warnOfNewerData(read.contents());
  }

  /** Notes that a version of the document, which need not be the present one, is now in a file. */
  void markSavedAs(Path path, Node content, String newFingerprint) {
    file = Optional.of(path);
    fingerprint = newFingerprint;
    onDisk = content;
    saved = content;
  }

  void markSaved() {
    saved = history.present();
  }

  void markUnsaved() {
    saved = null;
  }
}
