package mortise.api.operator;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import mortise.api.property.Property;
import org.jspecify.annotations.Nullable;

/** An operator's id with arguments. It is immutable plain data, so it outlives reloads. */
public final class Call {
  private final String operator;
  private final Map<String, Object> arguments;

  private Call(String operator, Map<String, Object> arguments) {
    this.operator = operator;
    this.arguments = arguments;
  }

  /** A call of the operator with this id. */
  public static Call of(String operator) {
    return new Call(requireNonNull(operator), Map.of());
  }

  /** A call of the operator that the class's {@link OperatorType} names. */
  public static Call of(Class<? extends Operator> operator) {
    OperatorType type = operator.getAnnotation(OperatorType.class);
    if (type == null) {
      throw new IllegalArgumentException(operator.getName() + " has no @OperatorType annotation.");
    }
    return of(type.id());
  }

  /** This call with one more argument. */
  public <T> Call set(Property<T> argument, T value) {
    return set(argument.name(), value);
  }

  /**
   * This call with one more argument, which is checked when the call runs.
   *
   * @param value a boolean, an int, long or double, an enum constant, or text that the argument's
   *     type can read
   */
  public Call set(String argument, Object value) {
    Object plain = value instanceof Enum<?> constant ? constant.name() : requireNonNull(value);
    if (!(plain instanceof String
        || plain instanceof Boolean
        || plain instanceof Integer
        || plain instanceof Long
        || plain instanceof Double)) {
      throw new IllegalArgumentException(
          "The argument " + argument + " cannot be a " + value.getClass().getName() + ".");
    }
    var more = new LinkedHashMap<>(arguments);
    more.put(argument, plain);
    return new Call(operator, Collections.unmodifiableMap(more));
  }

  /** The operator's id. */
  public String operator() {
    return operator;
  }

  /** The arguments that were given, in that order. */
  public Map<String, Object> arguments() {
    return arguments;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Call call
        && operator.equals(call.operator)
        && arguments.equals(call.arguments);
  }

  @Override
  public int hashCode() {
    return Objects.hash(operator, arguments);
  }
}
