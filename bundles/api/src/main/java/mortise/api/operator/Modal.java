package mortise.api.operator;

import java.time.Duration;
import java.util.Optional;
import mortise.api.context.Context;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A modal run: an operator call that continues while events arrive. Make a new instance for each
 * run, so that its fields hold that run's state, and give it to {@link Context#startModal}. The
 * host calls its methods on the main loop.
 *
 * <p>The whole run is one undo step. Store the outcome in the operator's arguments, because
 * adjusting, repeating and replaying the call use only {@code execute} and those arguments.
 */
@ConsumerType
@FunctionalInterface
public interface Modal {
  /**
   * Handles an event before any keymap or widget gets it. If several modal runs are active, the
   * newest gets the event first. If this throws, the run is cancelled.
   *
   * @return {@link Result#RUNNING} or {@link Result#PASS_THROUGH} to continue the run, or {@link
   *     Result#FINISHED} or {@link Result#CANCELLED} to end it
   */
  Result modal(Context context, Event event) throws Exception;

  /**
   * Cleans up after a run that did not finish. The host calls this once if the run ends in any
   * other way than with {@link Result#FINISHED}, and afterwards reverts the run's edits.
   */
  default void cancel(Context context) {}

  /**
   * Returns the time between {@link Event.Type#TIMER} events, or an empty optional if the run needs
   * none. The host calls this once, when the run starts.
   */
  default Optional<Duration> timer() {
    return Optional.empty();
  }
}
