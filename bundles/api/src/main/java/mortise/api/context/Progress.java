package mortise.api.context;

import org.osgi.annotation.versioning.ProviderType;

/**
 * Lets a job report its progress and learn whether it has been cancelled. Any thread may use it.
 */
@ProviderType
public interface Progress {
  /**
   * Shows how much of the job is done, as a fraction from 0 to 1.
   *
   * @throws java.util.concurrent.CancellationException if the job has been cancelled. Let the
   *     exception pass, so that it ends the job.
   */
  void report(double fraction);

  /** Returns whether the job has been cancelled, and so should stop. */
  boolean isCancelled();
}
