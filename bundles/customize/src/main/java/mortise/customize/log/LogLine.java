package mortise.customize.log;

import java.util.Optional;
import mortise.api.operator.Call;
import mortise.data.json.Json;
import mortise.data.tree.Change;
import mortise.data.tree.Patch;
import mortise.wm.model.CommandText;
import org.jspecify.annotations.Nullable;

/** One line of the Info log: a command, or a change that no command made. */
public final class LogLine {
  /** What becomes of its text in a script. */
  public enum Status {
    /** It runs. */
    LIVE,
    /** It is a comment, as it is about the window, the profile or a file of the user's. */
    ASIDE,
    /** It is a comment, and what it did to the document follows as a patch. */
    PATCHED,
    /** It is a comment, as it failed after it had begun. */
    FAILED,
    /** It is no command: it only says who made the patch that follows. */
    CHANGE
  }

  private final int number;
  private final String text;
  private final String whole;
  private final String label;
  private final boolean changed;
  private Status status;
  private boolean joins;

  /** Kept only while the line may still need it for a patch, since it holds two whole documents. */
  private @Nullable Change change;

  private String patch = "";

  /**
   * A line.
   *
   * @param whole the command as it would stand alone; an adjustment's has all the arguments
   * @param label that of its undo step
   * @param change empty if it made no step
   */
  LogLine(
      int number, String text, String whole, String label, Status status, Optional<Change> change) {
    this.number = number;
    this.text = text;
    this.whole = whole;
    this.label = label;
    this.status = status;
    this.changed = change.isPresent();
    this.change = change.orElse(null);
  }

  public int number() {
    return number;
  }

  public String text() {
    return text;
  }

  public Status status() {
    return status;
  }

  String whole() {
    return whole;
  }

  /** Whether it made an undo step. */
  boolean changed() {
    return changed;
  }

  void setStatus(Status other) {
    status = other;
  }

  /** Makes its patch part of the step before. */
  void join() {
    joins = true;
  }

  /** Takes a later change into its own, unless it has been settled. */
  boolean extend(Change later) {
    if (change == null || !change.after().equals(later.before())) {
      return false;
    }
    change = new Change(change.before(), later.after());
    return true;
  }

  /** Lets go of its change, and returns the length of the patch that is kept in its place. */
  int settle() {
    int before = patch.length();
    patch = patch();
    change = null;
    return patch.length() - before;
  }

  void dropPatch() {
    patch = "";
  }

  /** The command that makes its change; empty if its own text does, or it made none. */
  String patch() {
    if (change == null || status == Status.LIVE) {
      return patch;
    }
    Call call = Call.of("info.patch").set("label", label);
    return CommandText.format(
        (joins ? call.set("join", true) : call).set("change", Json.write(Patch.of(change))));
  }
}
