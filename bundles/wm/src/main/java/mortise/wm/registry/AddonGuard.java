package mortise.wm.registry;

import java.util.Optional;
import java.util.function.Supplier;

/** Watches over one run of an add-on's code. The life cycle gives each owner one. */
public interface AddonGuard {
  /** That of the host's own code. */
  AddonGuard NONE = new AddonGuard() {};

  /**
   * Creates a component at its first use.
   *
   * @return empty if the component runtime could not
   * @throws mortise.api.context.MortiseException if that hangs
   */
  default <T> Optional<T> create(Supplier<Optional<T>> creation) {
    return creation.get();
  }

  /** Whether the add-on's bundle has been installed. */
  default boolean hasBundle() {
    return true;
  }

  /** Runs a callback. */
  default <T> T call(Supplier<T> code) {
    return code.get();
  }

  /** Hears how long a draw function took. */
  default void drew(long nanos) {}

  /** Hears of a failure, from any thread. */
  default void faulted(String line) {}
}
