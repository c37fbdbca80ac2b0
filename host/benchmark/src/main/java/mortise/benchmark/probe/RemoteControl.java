package mortise.benchmark.probe;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.EventQueue;
import java.awt.Toolkit;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.CompletableFuture;
import mortise.api.context.Context;
import mortise.api.context.Handler;
import mortise.api.context.On;
import mortise.api.context.Trigger;
import mortise.api.operator.Call;
import org.osgi.service.component.annotations.Component;

/**
 * Drives the window from standard input, if {@link #ENABLING_VARIABLE} is set in the environment.
 * Each line is an operator and its arguments, whose values must have no spaces. The answer to a
 * line is the nanoseconds until the screen showed the result, and the number of times that the
 * probe's sidebar has been drawn.
 */
@Component
@On(Trigger.ENABLE)
public final class RemoteControl implements Handler {
  public static final String ENABLING_VARIABLE = "MORTISE_PROBE_REMOTE";

  @Override
  public void handle(Context context, Trigger trigger) {
    if (System.getenv(ENABLING_VARIABLE) != null) {
      var thread = new Thread(() -> serve(context), "probe-remote");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private static void serve(Context context) {
    // The host sends System.out to standard error, except from within an operator.
    var answers = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
    var lines = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    try {
      for (String line; (line = lines.readLine()) != null; ) {
        answers.println(nanosToPaint(context, callOf(line)) + " " + Panels.SIDEBAR_DRAWS);
      }
    } catch (IOException | InterruptedException | InvocationTargetException | RuntimeException e) {
      System.err.println(e);
    }
    System.exit(0);
  }

  private static long nanosToPaint(Context context, Call call)
      throws InterruptedException, InvocationTargetException {
    var done = new CompletableFuture<Object>();
    long start = System.nanoTime();
    context.post(
        later -> {
          try {
            done.complete(later.call(call));
          } catch (RuntimeException e) {
            done.completeExceptionally(e);
          }
        });
    done.join();
    // Wait for three turns of the event queue: the commit ends in the first, the redraw runs in the
    // second, and the painting in the third.
    EventQueue.invokeAndWait(() -> {});
    EventQueue.invokeAndWait(() -> {});
    EventQueue.invokeAndWait(Toolkit.getDefaultToolkit()::sync);
    return System.nanoTime() - start;
  }

  private static Call callOf(String line) {
    String[] words = line.split("[ =]", -1);
    Call call = Call.of(words[0]);
    for (int at = 1; at < words.length; at += 2) {
      call = call.set(words[at], words[at + 1]);
    }
    return call;
  }
}
