package mortise.base;

import java.io.File;
import java.util.Locale;
import java.util.Set;

/** The rules for file names that differ between operating systems. */
public final class FileNames {
  /** Whether this process runs on Windows. */
  public static final boolean WINDOWS = File.separatorChar == '\\';

  private static final Set<String> DEVICES =
      Set.of("con", "prn", "aux", "nul", "conin$", "conout$");

  private FileNames() {}

  /** Whether Windows takes a name for a device. It does so whatever follows the first dot. */
  public static boolean isDevice(String name) {
    int end = name.indexOf('.') < 0 ? name.length() : name.indexOf('.');
    while (end > 0 && name.charAt(end - 1) == ' ') {
      end--;
    }
    String stem = name.substring(0, end).toLowerCase(Locale.ROOT);
    return DEVICES.contains(stem)
        || (stem.length() == 4
            && (stem.startsWith("com") || stem.startsWith("lpt"))
            && "0123456789¹²³".indexOf(stem.charAt(3)) >= 0);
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
