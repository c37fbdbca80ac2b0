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
    String program = property(LaunchProperties.COMMAND).orElse("mortise");
    return program.isEmpty()
        ? ""
        : " " + sentence.replace("%s", '"' + program + " " + arguments + '"');
  }

  /** The name by which users know the application. */
  public static String applicationName() {
    return property(LaunchProperties.NAME).orElse("Mortise");
  }

  /** Each embedded host has its own copy of this bundle. */
  private static Optional<String> property(String name) {
    return Optional.ofNullable(FrameworkUtil.getBundle(CommandHints.class))
        .map(Bundle::getBundleContext)
        .map(context -> context.getProperty(name));
  }
}
