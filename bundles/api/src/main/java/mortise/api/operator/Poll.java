package mortise.api.operator;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Whether an operator can run and, if not, why. */
public final class Poll {
  /** It can run. */
  public static final Poll OK = new Poll(null);

  private final @Nullable String reason;

  private Poll(@Nullable String reason) {
    this.reason = reason;
  }

  /** {@link #OK} if the condition holds; else a refusal with a sentence for the user. */
  public static Poll require(boolean condition, String otherwise) {
    return condition ? OK : new Poll(requireNonNull(otherwise));
  }

  /** Why it cannot run; empty if it can. */
  public Optional<String> refusal() {
    return Optional.ofNullable(reason);
  }
}
