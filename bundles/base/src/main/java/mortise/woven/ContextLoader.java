package mortise.woven;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes a component's class loader the context class loader while the component is created, bound,
 * activated or deactivated. The component runtime does these things on whichever thread sets them
 * off, so the host cannot set the loader from outside.
 */
public final class ContextLoader {
  private record Saved(@Nullable ClassLoader loader, @Nullable Saved outer) {}

  private static final ThreadLocal<Saved> SAVED = new ThreadLocal<>();

  private ContextLoader() {}

  /** Switches the calling thread to the loader of a class. */
  public static void enter(Class<?> type) {
    Thread thread = Thread.currentThread();
    SAVED.set(new Saved(thread.getContextClassLoader(), SAVED.get()));
    thread.setContextClassLoader(type.getClassLoader());
  }

  /** Puts back the loader that the matching call of {@link #enter} has replaced. */
  public static void leave() {
    Saved saved = requireNonNull(SAVED.get());
    SAVED.set(saved.outer());
    Thread.currentThread().setContextClassLoader(saved.loader());
  }

  /** Runs code with a context class loader, and puts the former one back afterwards. */
  public static <T> T callWith(@Nullable ClassLoader loader, Supplier<T> code) {
    Thread thread = Thread.currentThread();
    ClassLoader former = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      return code.get();
    } finally {
      thread.setContextClassLoader(former);
    }
  }

  /** Runs code with the host's own context class loader, which pins no add-on. */
  public static <T> T callAsHost(Supplier<T> code) {
    return callWith(ContextLoader.class.getClassLoader(), code);
  }
}
