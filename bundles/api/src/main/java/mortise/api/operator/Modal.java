package mortise.api.operator;

import java.time.Duration;
import java.util.Optional;
import mortise.api.context.Context;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * One run of an operator that goes on while events arrive. Make one for each run, so that its
 * fields are that run's state, and give it to {@link Context#startModal}.
 *
 * <p>The whole run is one undo step. Keep the outcome in the operator's arguments, so that {@code
 * execute} can adjust, repeat and replay it.
 */
@ConsumerType
@FunctionalInterface
public interface Modal {
  /**
   * Takes an event before any keymap or widget does. The newest run is asked first. If it throws,
   * the run is cancelled.
   */
  Result modal(Context context, Event event);

  /**
   * Called once if the run ends in any way but finishing. The host reverts its edits afterwards.
   */
  default void cancel(Context context) {}

  /** The time between {@link Event.Type#TIMER} events; empty for none. Asked once. */
  default Optional<Duration> timer() {
    return Optional.empty();
  }
}
