package mortise.api.context;

import org.osgi.annotation.versioning.ProviderType;

/** A job's line to the user. Any thread may use it. */
@ProviderType
public interface Progress {
  /**
   * Shows how much is done, from 0 to 1.
   *
   * @throws java.util.concurrent.CancellationException if the job was cancelled, which ends it
   */
  void report(double fraction);

  /** Whether the job should stop. */
  boolean isCancelled();
}
