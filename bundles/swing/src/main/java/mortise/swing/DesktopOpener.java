package mortise.swing;

import java.awt.Desktop;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import mortise.api.context.MortiseException;

/**
 * Hands an address to the desktop's browser or file manager. That may take a while, so do not use
 * the event thread.
 */
final class DesktopOpener {
  private static final long PATIENCE_SECONDS = 3;

  private DesktopOpener() {}

  static void open(URI address) {
    boolean isFolder = address.getScheme().equals("file");
    String shown = isFolder ? Path.of(address).toString() : address.toString();
    try {
      if (System.getProperty("os.name").matches("Windows.*|Mac.*") || !openedByXdg(shown)) {
        if (isFolder) {
          Desktop.getDesktop().open(new File(address));
        } else {
          Desktop.getDesktop().browse(address);
        }
      }
    } catch (IOException | UnsupportedOperationException e) {
      throw new MortiseException("This desktop has no program that opens " + shown + ".", e);
    }
  }

  /**
   * Java's own way works only where GNOME's libraries are installed, and xdg-open works on any
   * desktop.
   */
  private static boolean openedByXdg(String target) {
    try {
      Process opener =
          new ProcessBuilder("xdg-open", target)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      opener.getOutputStream().close();
      // On some desktops xdg-open runs for as long as the browser does.
      return !opener.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) || opener.exitValue() == 0;
    } catch (IOException absent) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }
}
