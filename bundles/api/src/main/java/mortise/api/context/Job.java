package mortise.api.context;

import org.osgi.annotation.versioning.ConsumerType;

/** Slow work that runs on a thread of its own. Start it with {@link Context#startJob}. */
@ConsumerType
@FunctionalInterface
public interface Job {
  /**
   * Does the work on the job's thread. If the job is cancelled, the host interrupts the thread and
   * drops the result. If this throws, the failure is reported and the document is not changed.
   *
   * @param snapshot a read-only context with the data as it was when the job was started. Computed
   *     properties that are read through it run on the job's thread.
   * @param progress takes the job's progress, and tells whether the job has been cancelled
   * @return the action that puts the result into the document. The host runs it on the main loop.
   */
  Action run(Context snapshot, Progress progress) throws Exception;
}
