package mortise.woven;

import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleReference;

/**
 * What must be taken out of the JDK's static lists when a bundle stops, so that it can be unloaded.
 */
public final class Cleanups {
  private static final Map<Bundle, Queue<Runnable>> PENDING = new ConcurrentHashMap<>();

  private Cleanups() {}

  static void add(Class<?> owner, Runnable cleanup) {
    if (owner.getClassLoader() instanceof BundleReference loader) {
      PENDING
          .computeIfAbsent(loader.getBundle(), bundle -> new ConcurrentLinkedQueue<>())
          .add(cleanup);
    }
  }

  /** Runs and forgets the clean-ups of a bundle that has stopped. */
  public static void run(Bundle bundle) {
    Queue<Runnable> cleanups = PENDING.remove(bundle);
    if (cleanups != null) {
      cleanups.forEach(Runnable::run);
    }
  }
}
