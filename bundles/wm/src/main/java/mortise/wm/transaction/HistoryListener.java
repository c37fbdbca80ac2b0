package mortise.wm.transaction;

import java.nio.file.Path;
import java.util.Optional;
import mortise.api.operator.Operator;
import mortise.data.document.DocumentFile;
import mortise.data.tree.Change;
import mortise.wm.registry.Contribution;

/**
 * Is told of everything that changes the document or its undo history, so that a feature such as
 * the Info log can record it. Each method is called on the main loop as soon as the event has
 * happened, so the order of the calls is the order of the events.
 */
public interface HistoryListener {
  /**
   * An operator call has committed. Effects that it queued, such as a job, may still be running.
   *
   * @return a ticket through which the listener is told how the call ends; empty if it has no
   *     interest
   */
  Optional<CallTicket> callCommitted(CommittedCall call);

  /** A call has made an undo step, but must not be recorded because it holds a password. */
  void secretStepMade(String label);

  /** The last operation was undone, in order to run it again with other arguments. */
  void undoneForRerun();

  /**
   * The document has changed in a way that no recorded call would repeat, as when a timer fires.
   *
   * @param joinsLastStep whether the change became part of the latest undo step
   */
  void changedWithoutCall(String label, Change change, boolean joinsLastStep);

  /** Undo, redo or an adjustment has moved to another state of the undo history. */
  void historyMoved();

  /** A new document has been made and filled by the templates. No handler has run yet. */
  void documentCreated();

  /** A document has been read from a file. No handler has run yet. */
  void documentOpened(Path file, DocumentFile content);

  /** The list of installed add-ons, or the state of one, has changed. */
  void addonsChanged();

  /** Whether a replay of the listener's record can run this operator inside another call. */
  boolean canReplay(Contribution<Operator> operator);
}
