package mortise.api.context;

/** Why a {@link Handler} runs. Unless said otherwise, its changes make no undo step. */
public enum Trigger {
  /**
   * Once each time the add-on starts, with a document open. In a running host its changes are an
   * undo step.
   */
  ENABLE,
  /** A new document was made. */
  NEW,
  /** A document was opened. */
  LOAD,
  /** The document is about to be saved, with the handler's changes. */
  BEFORE_SAVE,
  /** The document was saved. */
  AFTER_SAVE,
  /** The history moved back. */
  UNDO,
  /** The history moved forward. */
  REDO,
  /**
   * The value at one of {@link On#paths} changed. The handler's changes join the same undo step.
   */
  CHANGE
}
