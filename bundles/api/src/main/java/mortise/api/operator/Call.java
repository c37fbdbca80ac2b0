package mortise.api.operator;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import mortise.api.property.Property;
import mortise.conventions.Names;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/**
 * An operator's id together with arguments. A call is immutable and holds only plain data, so it
 * stays valid when add-ons are reloaded.
 */
public final class Call {
  private final String operator;
  private final Map<String, Object> arguments;

  private Call(String operator, Map<String, Object> arguments) {
    this.operator = operator;
    this.arguments = arguments;
  }

  /** Returns a call, with no arguments, of the operator that has this id. */
  public static Call of(String operator) {
    return new Call(requireNonNull(operator), Map.of());
  }

  /**
   * Returns a call, with no arguments, of the operator that this class implements.
   *
   * @throws IllegalArgumentException if the class is in no bundle and has no {@link
   *     OperatorType#id}
   */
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

  /** Returns a copy of this call in which the argument names the given file or folder. */
  public Call set(Property<String> argument, Path value) {
    return set(argument.name(), value);
  }

  /** Returns a copy of this call in which the argument has the given value. */
  public <T> Call set(Property<T> argument, T value) {
    return set(argument.name(), PlainArguments.of(argument, value));
  }

  /**
   * Returns a copy of this call in which the argument has the given value. The name, and whether
   * the value suits the argument, are checked when the call runs.
   *
   * @param argument the argument's name, or a path to a part of it such as {@code location[2]}
   * @param value a boolean, a number, an enum constant, a colour, a path or file, a JOML vector, an
   *     item to refer to, an array, list, set or map of such values, or text that the argument's
   *     type can read
   * @throws IllegalArgumentException if the value is of any other type
   */
  public Call set(String argument, Object value) {
    return setAll(Map.of(argument, value));
  }

  /** Returns a copy of this call with several arguments set, as by {@link #set(String, Object)}. */
  public Call setAll(Map<String, ?> more) {
    var all = new LinkedHashMap<>(arguments);
    more.forEach((name, value) -> all.put(name, PlainArguments.of(name, value)));
    return new Call(operator, Collections.unmodifiableMap(all));
  }

  /** Returns the operator's id. */
  public String operator() {
    return operator;
  }

  /** Returns an unmodifiable map of the arguments, in the order in which they were given. */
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
