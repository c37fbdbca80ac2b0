package mortise.addons.text;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.base.SourceErrors;
import mortise.data.file.SafeFiles;
import mortise.wm.loop.Reports;

/**
 * Turns failures into messages. Inside the life cycle, an exception's message is a <em>cause</em>:
 * the rest of a sentence, such as "it is an empty file.". The code that knows what was attempted
 * puts the start in front, as in "Cannot install a.jar: it is an empty file.".
 */
public final class Failures {
  /** Work that can fail with an {@link IOException} or a {@link MortiseException}. */
  public interface Action {
    void run() throws IOException;
  }

  private Failures() {}

  /** Runs an action. If it fails, this throws with the whole sentence "Cannot WHAT: CAUSE". */
  public static void attempt(String what, Failures.Action action) {
    var unused =
        resultOf(
            what,
            () -> {
              action.run();
              return true;
            });
  }

  /** Like {@link #attempt}, for work with a result. */
  public static <T> T resultOf(String what, SafeFiles.Work<T> work) {
    try {
      return work.run();
    } catch (IOException e) {
      throw new MortiseException("Cannot " + what + ": " + Messages.cause(e) + ".", e);
    } catch (MortiseException e) {
      throw new MortiseException("Cannot " + what + ": " + e.getMessage(), e);
    }
  }

  /** Runs an action, and returns the cause if it fails. The trace goes to the log file. */
  public static Optional<String> causeOf(Failures.Action action) {
    return failureOf(action).map(MortiseException::getMessage);
  }

  /** Like {@link #causeOf}, and returns the whole failure. */
  public static Optional<MortiseException> failureOf(Failures.Action action) {
    MortiseException failure;
    try {
      action.run();
      return Optional.empty();
    } catch (IOException e) {
      failure = new MortiseException(Messages.cause(e) + ".", e);
    } catch (MortiseException e) {
      failure = e;
    }
    Reports.log(failure);
    return Optional.of(failure);
  }

  /**
   * Gives a failure whose trace has been logged another message. Only its compile errors are kept.
   */
  public static MortiseException reworded(String message, MortiseException logged) {
    List<SourceErrors.Entry> errors = SourceErrors.in(logged);
    return errors.isEmpty()
        ? new MortiseException(message)
        : new MortiseException(message, new SourceErrors(errors));
  }

  /** Turns a cause into one line that can stand as a sentence of its own. */
  public static String sentence(String cause) {
    return cause.isEmpty()
        ? cause
        : Messages.oneLine(
            cause.matches("(?s)(it|its|the) .*")
                ? Character.toUpperCase(cause.charAt(0)) + cause.substring(1)
                : cause);
  }
}
