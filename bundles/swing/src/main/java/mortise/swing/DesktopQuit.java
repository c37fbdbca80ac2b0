package mortise.swing;

import java.awt.Desktop;
import java.awt.EventQueue;
import java.awt.desktop.QuitEvent;
import java.awt.desktop.QuitHandler;
import java.awt.desktop.QuitResponse;
import java.awt.event.WindowEvent;
import java.util.function.Supplier;
import mortise.wm.toolkit.Appearance;
import org.jspecify.annotations.Nullable;

/**
 * Makes Quit in the application menu and the Dock of macOS act as the main window's close button,
 * which presses {@code wm.quit}. Java would otherwise end the process without a question about
 * unsaved changes.
 *
 * @param mainWindow gives null while the window is not open
 */
record DesktopQuit(Supplier<@Nullable HostFrame> mainWindow) implements QuitHandler {
  /**
   * Installs the handler, and returns what removes it. A program that embeds the host decides for
   * itself how it quits, so nothing is installed there.
   */
  Runnable install(Appearance appearance) {
    // Only macOS has such a request, and asking the desktop on Linux would load GTK.
    if (appearance.lookOwner() != Appearance.LookOwner.HOST
        || !System.getProperty("os.name").startsWith("Mac")
        || !Desktop.isDesktopSupported()
        || !Desktop.getDesktop().isSupported(Desktop.Action.APP_QUIT_HANDLER)) {
      return () -> {};
    }
    Desktop.getDesktop().setQuitHandler(this);
    return () -> Desktop.getDesktop().setQuitHandler(null);
  }

  @Override
  public void handleQuitRequestWith(QuitEvent event, QuitResponse response) {
    // The host ends the process by itself if the user agrees, after any save has finished.
    response.cancelQuit();
    EventQueue.invokeLater(this::closeMainWindow);
  }

  private void closeMainWindow() {
    HostFrame window = mainWindow.get();
    if (window != null) {
      window.raise();
      window.dispatchEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSING));
    }
  }
}
