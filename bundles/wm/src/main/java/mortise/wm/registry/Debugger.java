package mortise.wm.registry;

import java.lang.management.ManagementFactory;
import mortise.base.LaunchProperties;

/** Tells whether a breakpoint may be the reason why code takes long. */
public final class Debugger {
  private static final boolean POSSIBLE =
      Boolean.getBoolean(LaunchProperties.DEBUG)
          || ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
              .anyMatch(option -> option.matches("-(agentlib:|Xrun|agentpath:.*)jdwp.*"));

  private Debugger() {}

  /**
   * Whether Java was started for debugging, by the launcher or by an IDE. The first call loads
   * Java's management classes, so do not ask while the host starts.
   */
  public static boolean mayBeAttached() {
    return POSSIBLE;
  }
}
