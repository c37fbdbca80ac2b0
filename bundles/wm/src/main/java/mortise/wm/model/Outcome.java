package mortise.wm.model;

import java.util.concurrent.CompletableFuture;
import mortise.api.operator.Result;

/**
 * How a call or an event went.
 *
 * @param done completes once all its effects are in place, and carries any failure
 */
public record Outcome(Result result, CompletableFuture<?> done) {
  public static Outcome of(Result result) {
    return new Outcome(result, CompletableFuture.completedFuture(true));
  }

  /** Whether the event that caused it goes no further. */
  public boolean isUsed() {
    return result != Result.PASS_THROUGH;
  }
}
