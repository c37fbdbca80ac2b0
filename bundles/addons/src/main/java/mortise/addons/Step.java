package mortise.addons;

import java.io.IOException;
import java.util.Optional;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.data.file.SafeFiles;
import mortise.wm.loop.Reports;

/** Work of the life cycle, which fails with a cause that reads as the rest of a sentence. */
interface Step {
  void run() throws IOException;

  /** Runs a step, and fails with a whole sentence: "Cannot" what was attempted, and the cause. */
  static void attempt(String what, Step step) {
    var unused =
        resultOf(
            what,
            () -> {
              step.run();
              return true;
            });
  }

  /** Like {@link #attempt}, for work with a result. */
  static <T> T resultOf(String what, SafeFiles.Work<T> work) {
    try {
      return work.run();
    } catch (IOException e) {
      throw new MortiseException("Cannot " + what + ": " + Messages.cause(e) + ".", e);
    } catch (MortiseException e) {
      throw new MortiseException("Cannot " + what + ": " + e.getMessage(), e);
    }
  }

  /** Runs a step, and returns the cause if it fails. The trace goes to the log. */
  static Optional<String> causeOf(Step step) {
    try {
      step.run();
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(Reports.log(new MortiseException(Messages.cause(e) + ".", e)));
    } catch (MortiseException e) {
      return Optional.of(Reports.log(e));
    }
  }
}
