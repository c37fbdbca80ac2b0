package mortise.base;

import java.io.File;
import java.util.regex.Pattern;

/** The rules for file names that differ between operating systems. */
public final class FileNames {
  /** Whether this process runs on Windows. */
  public static final boolean WINDOWS = File.separatorChar == '\\';

  private static final Pattern DEVICE =
      Pattern.compile("(?is)(con|prn|aux|nul|conin\\$|conout\\$|(com|lpt)[0-9¹²³]) *(\\..*)?");

  private FileNames() {}

  /** Whether Windows takes a name for a device. It does so whatever follows the first dot. */
  public static boolean isDevice(String name) {
    return DEVICE.matcher(name).matches();
  }

  /** Replaces a leading {@code ~/}, and on Windows also {@code ~\}, with the home folder. */
  public static String expandHome(String path) {
    return expandHome(path, File.separatorChar, System.getProperty("user.home"));
  }

  static String expandHome(String path, char separator, String home) {
    return path.startsWith("~/") || path.startsWith("~" + separator)
        ? home + path.substring(1)
        : path;
  }
}
