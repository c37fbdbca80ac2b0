package mortise.host;

import java.awt.AWTError;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import mortise.base.CommandFailure;

/** What must hold before the window can open. */
final class Screen {
  private Screen() {}

  /** Fails, with the way out, if there is no display. */
  static void require() {
    String cause = "There is no display";
    try {
      if (!GraphicsEnvironment.isHeadless()
          && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0) {
        return;
      }
    } catch (AWTError | UnsatisfiedLinkError e) {
      cause = "There is no display (" + e.getMessage() + ")";
    }
    throw new CommandFailure(
        cause + " to open the window on. Use \"mortise run\" to work without one.");
  }

  /**
   * Loads the fonts with their cache in the profile. The JDK writes it below {@code user.home} and
   * has no setting for that. No other thread of ours runs yet.
   */
  static void loadFonts(Path profile) {
    String home = System.setProperty("user.home", profile.resolve("cache").toString());
    try {
      var unused = new Font(Font.DIALOG, Font.PLAIN, 12).getFamily();
    } finally {
      System.setProperty("user.home", home);
    }
  }
}
