package mortise.launch;

import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import mortise.base.CommandFailure;

/** Checks that there is a display before the window is opened. */
public final class DisplayCheck {
  private DisplayCheck() {}

  /** Fails if there is no display. The advice is appended to the message. */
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
