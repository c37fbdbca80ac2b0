package mortise.addons.text;

import java.io.IOException;
import java.util.Optional;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.data.file.SafeFiles;
import mortise.wm.loop.Reports;

/** Work of the life cycle, which fails with a cause that reads as the rest of a sentence. */
public final class Failures {
  /** Work that can fail with an {@link IOException} or a {@link MortiseException}. */
  public interface Action {
    void run() throws IOException;
  }

  private Failures() {}

  /** Runs a step, and fails with a whole sentence: "Cannot" what was attempted, and the cause. */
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

  /** Runs a step, and returns the cause if it fails. The trace goes to the log. */
  public static Optional<String> causeOf(Failures.Action action) {
    try {
      action.run();
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(Reports.log(new MortiseException(Messages.cause(e) + ".", e)));
    } catch (MortiseException e) {
      return Optional.of(Reports.log(e));
    }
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
