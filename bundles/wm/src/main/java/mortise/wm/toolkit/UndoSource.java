package mortise.wm.toolkit;

import java.util.function.Consumer;

/**
 * Lets an application's own undo history take in the kernel's transactions. Call it on the main
 * loop.
 */
public interface UndoSource {
  /**
   * One change to the document, which can be taken back and made again whatever has happened to the
   * kernel's own history.
   */
  interface Step {
    String label();

    /** Whether the change continues the one before, as when a timer fires again. */
    boolean joinsLast();

    void undo();

    void redo();
  }

  /** Whether a transaction is open. */
  boolean isInTransaction();

  /** Whether the open transaction undoes or redoes a {@link Step}. */
  boolean isReplaying();

  /** The name for the open transaction's undo step; empty if it is no operator call. */
  String label();

  /**
   * Makes a change outside the kernel part of the open transaction. The action takes it back if the
   * transaction is rolled back.
   */
  void enlist(Runnable rollback);

  /** Runs an action as soon as no transaction is open. */
  void whenIdle(Runnable action);

  /** Adds a listener for each new undo step of the document. */
  void onStep(Consumer<Step> listener);
}
