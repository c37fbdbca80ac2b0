package mortise.api.context;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** A snapshot of the open document's file and history, taken by {@link Context#document}. */
@ProviderType
public interface DocumentInfo {
  /** Returns the document's file, which is empty if the document has never been saved. */
  Optional<Path> file();

  /** Returns whether the document has changed since it was made, opened or saved. */
  boolean isModified();

  /** Returns the labels of the states that undo and redo can reach, oldest first. */
  List<String> history();

  /** Returns the position of the present state in {@link #history}. */
  int step();

  /** Returns the files that were last opened or saved, newest first. */
  List<Path> recent();

  /** Returns the autosaves left by hosts that ended with unsaved work, newest first. */
  List<Path> recoverable();
}
