package mortise.api.operator;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import mortise.api.property.Property;
import mortise.naming.Names;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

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

  /** A call of the operator of this class. */
  public static Call of(Class<? extends Operator> operator) {
    OperatorType type = operator.getAnnotation(OperatorType.class);
    if (type != null && !type.id().isEmpty()) {
      return of(type.id());
    }
    Bundle bundle = FrameworkUtil.getBundle(operator);
    if (bundle == null) {
      throw new IllegalArgumentException(
          operator.getName() + " is in no bundle, so its @OperatorType needs an id.");
    }
    return of(Names.operatorId(bundle.getSymbolicName(), operator.getName()));
  }

  /** This call with one more argument. */
  public <T> Call set(Property<T> argument, T value) {
    return set(argument.name(), PlainArguments.of(argument, value));
  }

  /**
   * This call with one more argument, which is checked when the call runs.
   *
   * @param argument its name, or a path into it such as {@code location[2]}
   * @param value a boolean, an int, long or double, an enum constant, a colour, an item to refer
   *     to, a list, set or map of those, or text that the argument's type can read
   */
  public Call set(String argument, Object value) {
    return setAll(Map.of(argument, value));
  }

  /** This call with more arguments, as {@link #set(String, Object)} takes them. */
  public Call setAll(Map<String, ?> more) {
    var all = new LinkedHashMap<>(arguments);
    more.forEach((name, value) -> all.put(name, PlainArguments.of(name, value)));
    return new Call(operator, Collections.unmodifiableMap(all));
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
