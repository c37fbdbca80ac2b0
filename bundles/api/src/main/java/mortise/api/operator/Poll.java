package mortise.api.operator;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Whether an operator can run and, if not, why. */
public final class Poll {
  /** The answer that the operator can run. */
  public static final Poll OK = new Poll(null);

  private final @Nullable String reason;

  private Poll(@Nullable String reason) {
    this.reason = reason;
  }

  /**
   * Returns {@link #OK} if the condition is true, and a refusal if it is false.
   *
   * @param otherwise the sentence that tells the user why the operator cannot run
   */
  public static Poll require(boolean condition, String otherwise) {
    return condition ? OK : new Poll(requireNonNull(otherwise));
  }

  /** Returns why the operator cannot run, or an empty optional if it can. */
  public Optional<String> refusal() {
    return Optional.ofNullable(reason);
  }
}
