package mortise.checkpoint;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A call of {@code System.exit} that is ending the process.
 *
 * @param callers the frames that led to the call, innermost first
 */
public record ExitCall(Thread thread, List<StackTraceElement> callers) {
  private static volatile int lastStatus;

  /**
   * Is called by add-ons in place of {@code System.exit}, whose status a shutdown hook cannot see.
   */
  @SuppressWarnings("SystemExitOutsideMain")
  public static void exit(int status) {
    lastStatus = status;
    System.exit(status);
  }

  /** Whether an add-on has asked for a status that reports a failure. */
  public static boolean reportsFailure() {
    return lastStatus % 256 != 0;
  }

  /** Finds the call from within a shutdown hook; empty if a signal is ending the process. */
  public static Optional<ExitCall> find() {
    for (Map.Entry<Thread, StackTraceElement[]> entry : Thread.getAllStackTraces().entrySet()) {
      List<StackTraceElement> frames = List.of(entry.getValue());
      int exit = indexOf(frames, "java.lang.Runtime", "exit");
      // A second caller only waits for the first, which runs the hooks.
      if (exit >= 0 && indexOf(frames, "java.lang.Shutdown", "runHooks") >= 0) {
        return Optional.of(new ExitCall(entry.getKey(), frames.subList(exit + 1, frames.size())));
      }
    }
    return Optional.empty();
  }

  /** Whether the user has closed a frame whose close operation is {@code EXIT_ON_CLOSE}. */
  public boolean isFromClosedFrame() {
    return indexOf(callers, "javax.swing.JFrame", "processWindowEvent") == 1;
  }

  /** Whether a Groovy script has made the call. */
  public boolean isFromScript() {
    return callers.stream()
        .anyMatch(frame -> String.valueOf(frame.getFileName()).endsWith(".groovy"));
  }

  private static int indexOf(List<StackTraceElement> frames, String type, String method) {
    return IntStream.range(0, frames.size())
        .filter(
            at ->
                frames.get(at).getClassName().equals(type)
                    && frames.get(at).getMethodName().equals(method))
        .findFirst()
        .orElse(-1);
  }
}
