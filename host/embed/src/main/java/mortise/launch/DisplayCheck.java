package mortise.launch;

import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import mortise.base.CommandFailure;

/** What must hold before the window can open. */
public final class DisplayCheck {
  private DisplayCheck() {}

  /** Fails, with the way out, if there is no display. */
  public static void require(String advice) {
    String cause = "There is no display";
    try {
      if (!GraphicsEnvironment.isHeadless()
          && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0) {
        return;
      }
    } catch (AWTError | UnsatisfiedLinkError e) {
      cause = "There is no display (" + e.getMessage() + ")";
    }
    throw new CommandFailure(cause + " to open the window on." + advice);
  }
}
