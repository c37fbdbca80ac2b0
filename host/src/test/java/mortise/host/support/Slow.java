package mortise.host.support;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Marks tests that a plain {@code mvn verify} skips. They run when the environment variable CI is
 * set, with {@code -Dslow}, and when {@code -Dit.test} selects them.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(Slow.Condition.class)
public @interface Slow {
  /** Decides whether the slow tests run. */
  final class Condition implements ExecutionCondition {
    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
      return System.getenv("CI") != null
              || Boolean.getBoolean("slow")
              || System.getProperty("it.test") != null
          ? ConditionEvaluationResult.enabled("Slow tests were asked for.")
          : ConditionEvaluationResult.disabled("This test is slow. Run it with -Dslow.");
    }
  }
}
