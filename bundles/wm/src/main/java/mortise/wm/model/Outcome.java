package mortise.wm.model;

import java.util.concurrent.CompletableFuture;
import mortise.api.operator.Result;

/**
 * The result of an operator call or of an event.
 *
 * @param done completes when all effects are in place, or fails if the call or one of its effects
 *     fails
 */
public record Outcome(Result result, CompletableFuture<?> done) {
  public static Outcome of(Result result) {
    return new Outcome(result, CompletableFuture.completedFuture(true));
  }

  /** Whether the event was consumed, and so must not be passed on. */
  public boolean isUsed() {
    return result != Result.PASS_THROUGH;
  }
}
