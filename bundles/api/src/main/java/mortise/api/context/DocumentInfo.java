package mortise.api.context;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** How the open document stood when this was asked for. */
@ProviderType
public interface DocumentInfo {
  /** Its file; empty if it has never been saved. */
  Optional<Path> file();

  /** Whether it has changed since it was made, opened or saved. */
  boolean isModified();

  /** The labels of the states that undo and redo reach, oldest first. */
  List<String> history();

  /** The position of the present state in {@link #history}. */
  int step();

  /** The files that were last opened or saved, newest first. */
  List<Path> recent();

  /** The autosaves of hosts that ended with unsaved work, newest first. */
  List<Path> recoverable();
}
