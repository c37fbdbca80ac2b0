package mortise.checkpoint;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What the classes of add-ons call at the start of each method and in each turn of a loop.
 *
 * <p>While no thread is being stopped, the call goes through a call site whose target does nothing,
 * so the JIT compiler removes it. Reading a volatile flag instead would make a numeric loop ten
 * times slower. Changing the target makes the JVM discard the compiled code, even in the middle of
 * a loop.
 */
public final class Checkpoint {
  private static final MethodHandle IDLE = handleOf("pass");
  private static final MutableCallSite SITE = new MutableCallSite(IDLE);
  private static final MethodHandle INVOKER = SITE.dynamicInvoker();
  private static final Map<Thread, ThreadStop> STOPS = new ConcurrentHashMap<>();

  private Checkpoint() {}

  /** Throws a {@link ThreadStop.Signal} if the calling thread is being stopped. */
  public static void check() throws Throwable {
    INVOKER.invokeExact();
  }

  static synchronized void add(Thread thread, ThreadStop stop) {
    STOPS.put(thread, stop);
    retarget(handleOf("checkThread"));
  }

  static synchronized void remove(Thread thread, ThreadStop stop) {
    if (STOPS.remove(thread, stop) && STOPS.isEmpty()) {
      retarget(IDLE);
    }
  }

  /** The call site's target while no thread is being stopped. */
  static void pass() {}

  /** The call site's target while any thread is being stopped. */
  static void checkThread() {
    ThreadStop stop = STOPS.get(Thread.currentThread());
    if (stop != null) {
      stop.checkpointReached();
    }
  }

  private static void retarget(MethodHandle target) {
    SITE.setTarget(target);
    MutableCallSite.syncAll(new MutableCallSite[] {SITE});
  }

  private static MethodHandle handleOf(String method) {
    try {
      return MethodHandles.lookup()
          .findStatic(Checkpoint.class, method, MethodType.methodType(void.class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(method, e);
    }
  }
}
