package mortise.swing;

import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.IOException;
import java.net.URI;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import mortise.swing.look.Theme;
import mortise.wm.loop.MainLoop;
import mortise.wm.model.Rect;
import mortise.wm.toolkit.Display;

/**
 * The part of a display that does not depend on whose windows it uses: the event thread, the screen
 * and the clipboard.
 */
public abstract class SwingDesktop implements Display {
  protected SwingDesktop() {}

  @Override
  public final Executor eventThread() {
    return EventQueue::invokeLater;
  }

  @Override
  public final boolean isEventThread() {
    return EventQueue.isDispatchThread();
  }

  @Override
  public final Rect screen() {
    // An application's tests may build its menus with no display.
    if (GraphicsEnvironment.isHeadless()) {
      return new Rect(0, 0, Short.MAX_VALUE, Short.MAX_VALUE);
    }
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    return new Rect(screen.x, screen.y, screen.width, screen.height);
  }

  @Override
  public final double desktopScale() {
    return Theme.desktopScale();
  }

  @Override
  public final String clipboard() {
    try {
      return Toolkit.getDefaultToolkit()
          .getSystemClipboard()
          .getData(DataFlavor.stringFlavor)
          .toString();
    } catch (UnsupportedFlavorException | IOException | IllegalStateException noText) {
      return "";
    }
  }

  @Override
  public final void setClipboard(String text) {
    Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
  }

  @Override
  public final CompletableFuture<?> openOnDesktop(URI address) {
    return CompletableFuture.runAsync(
        () -> DesktopOpener.open(address),
        task -> MainLoop.threadsNamed("mortise-desktop").newThread(task).start());
  }
}
