package mortise.api.context;

import org.osgi.annotation.versioning.ProviderType;

/**
 * A handle to a timer, job or contribution that an add-on has started or registered. The host ends
 * each of these when the add-on is disabled or reloaded.
 */
@ProviderType
public interface Registration {
  /**
   * Ends the timer or job, or removes the contribution. Call this on the main loop. A second call
   * does nothing.
   */
  void cancel();
}
