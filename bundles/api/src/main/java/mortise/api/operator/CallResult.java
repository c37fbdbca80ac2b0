package mortise.api.operator;

import java.util.List;
import java.util.Optional;
import mortise.api.property.Values;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What a call has given back, once it and its jobs have ended. See {@link
 * mortise.api.context.Context#run}.
 */
@ProviderType
public interface CallResult {
  /** Returns {@link Result#FINISHED} or {@link Result#CANCELLED}. */
  Result result();

  /**
   * Returns the arguments as the call left them. An operator returns a value by setting one of its
   * arguments, usually a read-only one.
   */
  Values arguments();

  /** Returns the lines that the call has printed. */
  List<String> printed();

  /**
   * Reads what the call has printed as JSON, and returns it as a number, string, boolean, list or
   * map. The result is empty for {@code null}.
   *
   * @throws mortise.api.context.MortiseException if the call has printed no JSON
   */
  Optional<Object> json();
}
