package mortise.wm.call;

import java.util.function.Supplier;
import mortise.api.operator.Result;

/** Lets a call wait for its jobs. The jobs lie in a higher layer, which implements this. */
public interface JobWaiter {
  /**
   * Runs an operator's code. If the code finishes, this waits for the jobs that it has started, and
   * applies their results in the open transaction.
   */
  Result finishWithJobs(Supplier<Result> code);
}
