package mortise.customize.log;

import java.util.Optional;
import mortise.api.operator.Call;
import mortise.data.json.Json;
import mortise.data.tree.Change;
import mortise.data.tree.Patch;
import mortise.wm.model.CommandText;
import org.jspecify.annotations.Nullable;

/** One line of the Info log: a command, or a change that no command made. */
final class LogLine {
  /** How a line is written in a replay script. */
  enum Status {
    /** The line is a command that the script runs. */
    REPLAYED,
    /** The line is a comment, because it concerns the window, the profile or a user's file. */
    SKIPPED,
    /** The line is a comment, and its change to the document follows as a patch. */
    PATCHED,
    /** The line is a comment, because its work failed after the call had committed. */
    FAILED,
    /** The line is not a command. It only names what made the patch that follows. */
    CHANGE
  }

  private final int number;
  private final String text;
  private final String standalone;
  private final String label;
  private final boolean madeUndoStep;
  private Status status;
  private boolean joinsPreviousStep;

  /** The change is kept only while a patch may be needed, since it holds two whole documents. */
  private @Nullable Change change;

  private String patch = "";

  /**
   * Creates a line.
   *
   * @param standalone the command as it would be written on its own; for an adjustment, that is the
   *     adjusted operator with all its arguments
   * @param label the label of the undo step
   * @param change empty if the line made no undo step
   */
  LogLine(
      int number,
      String text,
      String standalone,
      String label,
      Status status,
      Optional<Change> change) {
    this.number = number;
    this.text = text;
    this.standalone = standalone;
    this.label = label;
    this.status = status;
    this.madeUndoStep = change.isPresent();
    this.change = change.orElse(null);
  }

  int number() {
    return number;
  }

  String text() {
    return text;
  }

  Status status() {
    return status;
  }

  String standalone() {
    return standalone;
  }

  boolean madeUndoStep() {
    return madeUndoStep;
  }

  void setStatus(Status other) {
    status = other;
  }

  /** Makes the line's patch part of the previous undo step. */
  void joinPreviousStep() {
    joinsPreviousStep = true;
  }

  /**
   * Merges a change that directly follows this line's change, and returns whether that was
   * possible. It is not possible after {@link #releaseChange}.
   */
  boolean extend(Change later) {
    if (change == null || !change.after().equals(later.before())) {
      return false;
    }
    change = new Change(change.before(), later.after());
    return true;
  }

  /**
   * Replaces the change by the text of its patch, and returns the number of characters that this
   * adds.
   */
  int releaseChange() {
    int before = patch.length();
    patch = patch();
    change = null;
    return patch.length() - before;
  }

  void dropPatch() {
    patch = "";
  }

  /**
   * Returns the command that applies the line's change. It is empty if the line itself is replayed,
   * or changed nothing.
   */
  String patch() {
    if (change == null || status == Status.REPLAYED) {
      return patch;
    }
    Call call = Call.of("info.patch").set("label", label);
    return CommandText.format(
        (joinsPreviousStep ? call.set("join", true) : call)
            .set("change", Json.write(Patch.of(change))));
  }
}
