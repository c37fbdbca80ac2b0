package mortise.wm.loop;

import java.util.Optional;
import mortise.base.LaunchProperties;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/**
 * Words the advice to use the command line, which has another name in each application, and may not
 * exist at all.
 */
public final class CommandHints {
  private CommandHints() {}

  /**
   * Returns a sentence of advice with a space before it, or nothing if the application has no
   * command line.
   *
   * @param sentence the advice, with {@code %s} where the command belongs
   * @param arguments the command without the program's name
   */
  public static String of(String sentence, String arguments) {
    // Each embedded host has its own copy of this bundle.
    String program =
        Optional.ofNullable(FrameworkUtil.getBundle(CommandHints.class))
            .map(Bundle::getBundleContext)
            .map(context -> context.getProperty(LaunchProperties.COMMAND))
            .orElse("mortise");
    return program.isEmpty()
        ? ""
        : " " + sentence.replace("%s", '"' + program + " " + arguments + '"');
  }
}
