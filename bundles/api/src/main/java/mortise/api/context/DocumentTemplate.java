package mortise.api.context;

import org.osgi.annotation.versioning.ConsumerType;

/** Puts the starting content into each new document, unless an empty one was asked for. */
@ConsumerType
public interface DocumentTemplate {
  /** Changes the new document. This is no undo step. If it throws, its changes are dropped. */
  void fill(Context context);
}
