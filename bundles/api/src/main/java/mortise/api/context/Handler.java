package mortise.api.context;

import org.osgi.annotation.versioning.ConsumerType;

/** Code that runs when something happens. Annotate the component with {@link On}. */
@ConsumerType
public interface Handler {
  /**
   * Responds to a trigger. This runs on the main loop, and may change data and call operators. If
   * it throws, only its own changes are dropped, and the other handlers still run. {@link Trigger}
   * says whether the changes make an undo step.
   */
  void handle(Context context, Trigger trigger);
}
