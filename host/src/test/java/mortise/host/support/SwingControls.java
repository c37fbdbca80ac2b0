package mortise.host.support;

import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Window;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;

/** Reads the state of Swing's components from a test's thread. */
public final class SwingControls {
  private SwingControls() {}

  /** Returns every control on the screen. It must be called on Swing's thread. */
  public static Stream<java.awt.Component> showingControls() {
    return Stream.of(Window.getWindows()).flatMap(SwingControls::within);
  }

  /** Computes a value on Swing's thread and waits for it. */
  public static <T> T onSwingThread(Callable<T> question) {
    var answer = new FutureTask<>(question);
    EventQueue.invokeLater(answer);
    return Disk.unchecked(answer::get);
  }

  private static Stream<java.awt.Component> within(java.awt.Component control) {
    if (!control.isShowing()) {
      return Stream.empty();
    }
    return control instanceof Container container
        ? Stream.concat(
            Stream.of(control), Stream.of(container.getComponents()).flatMap(SwingControls::within))
        : Stream.of(control);
  }
}
