package mortise.api.context;

/**
 * The reason why a {@link Handler} runs. The handler's changes are kept but make no undo step,
 * unless the constant says otherwise.
 */
public enum Trigger {
  /**
   * The add-on has started or been reloaded, and a document is open. The handler runs once for each
   * start. Its changes make an undo step, except while the host itself is starting, when they
   * become part of the new document.
   */
  ENABLE,
  /** A new document was made. */
  NEW,
  /** A document was opened. */
  LOAD,
  /** The document is about to be saved. The handler's changes are saved with it. */
  BEFORE_SAVE,
  /** The document was saved. */
  AFTER_SAVE,
  /** The user went back in the undo history. */
  UNDO,
  /** The user went forward in the undo history. */
  REDO,
  /**
   * The value at one of {@link On#paths} changed. The handler runs at the end of the transaction
   * that made the change, and its own changes join the same undo step.
   */
  CHANGE
}
