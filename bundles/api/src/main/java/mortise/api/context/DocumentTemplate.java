package mortise.api.context;

import org.osgi.annotation.versioning.ConsumerType;

/** Puts the starting content into each new document, unless an empty one was asked for. */
@ConsumerType
public interface DocumentTemplate {
  /**
   * Adds content to the new document, on the main loop. The changes make no undo step. If this
   * throws, its changes are dropped.
   */
  void fill(Context context);
}
