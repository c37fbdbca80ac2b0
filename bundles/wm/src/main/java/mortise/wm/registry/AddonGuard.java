package mortise.wm.registry;

import java.util.Optional;
import java.util.function.Supplier;
import mortise.woven.ContextLoader;
import org.jspecify.annotations.Nullable;

/**
 * Guards and times the code of one loaded add-on. The life cycle gives one to each {@link Owner}.
 */
public interface AddonGuard {
  /** The guard for the host's own code, which does nothing. */
  AddonGuard NONE = new AddonGuard() {};

  /**
   * Creates a component at its first use.
   *
   * @return empty if the component runtime could not create it
   * @throws mortise.api.context.MortiseException if the creation hangs
   */
  default <T> Optional<T> create(Supplier<Optional<T>> creation) {
    return creation.get();
  }

  /** Whether the add-on's bundle has been installed. */
  default boolean hasBundle() {
    return true;
  }

  /** The context class loader for the add-on's code. Any thread may call this. */
  default @Nullable ClassLoader classLoader() {
    return ContextLoader.class.getClassLoader();
  }

  /** Runs a callback. */
  default <T> T call(Supplier<T> code) {
    return code.get();
  }

  /** Records how long a draw function took. */
  default void drew(long nanos) {}

  /** Records a failure of the add-on's code. Any thread may call this. */
  default void faulted(String line) {}
}
