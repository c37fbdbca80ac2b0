package mortise.api.context;

import org.osgi.annotation.versioning.ConsumerType;

/** Slow work for a thread of its own. */
@ConsumerType
@FunctionalInterface
public interface Job {
  /**
   * Does the work. Cancelling interrupts the thread and drops the result.
   *
   * @param snapshot the data as it was when the job started, read-only. Computed properties run on
   *     the job's thread.
   * @return what puts the result into the document, on the main loop
   */
  Action run(Context snapshot, Progress progress) throws Exception;
}
