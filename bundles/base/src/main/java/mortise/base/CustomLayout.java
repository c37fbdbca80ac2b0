package mortise.base;

import java.util.function.Consumer;
import java.util.function.Function;

/**
 * What every layout of the kernel can do besides its API: hold a component of the toolkit. Neither
 * the kernel nor this package knows the types involved.
 */
public interface CustomLayout {
  /**
   * Adds a component, and returns its {@code Element}.
   *
   * @param create makes the component, given something that runs a {@code Call}
   * @param update brings the component up to date
   */
  Object custom(String id, Function<Consumer<Object>, Object> create, Consumer<Object> update);
}
