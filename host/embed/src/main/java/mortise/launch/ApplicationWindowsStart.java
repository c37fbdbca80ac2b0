package mortise.launch;

import mortise.base.ApplicationWindows;
import mortise.embed.Mortise;

/**
 * How {@code SwingHost}, which is in a package of its own, starts the host that a builder
 * describes.
 */
public interface ApplicationWindowsStart {
  /** A running host, and the service that puts its add-ons into the application's windows. */
  record Started(Mortise app, ApplicationWindows windows) {}

  /** Starts a host whose main loop is the event thread, and that opens no window. */
  Started startInApplicationWindows();
}
