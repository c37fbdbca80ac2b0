package mortise.wm.toolkit;

import java.net.URL;
import java.nio.file.Path;
import java.util.Optional;

/** The preferences and files that decide how a toolkit's windows look. */
public interface Appearance {
  /** Who decides on the look and feel. */
  enum LookOwner {
    /** The host is the application. */
    HOST,
    /**
     * A program has had the host open its window. The host's theme applies unless the program has a
     * look of its own.
     */
    FIRST_TO_CHOOSE,
    /** The host opens no window of its own in a program. */
    APPLICATION
  }

  LookOwner lookOwner();

  /** Whether the user has chosen the dark theme. Call this on the main loop. */
  boolean isDark();

  /** Returns the scale that the user has chosen, where 1 is normal. Call this on the main loop. */
  double scale();

  /** Returns one of the host's own texts in the user's language. */
  String translate(String text);

  /** Returns the address of a file in the running version of an add-on, if the file exists. */
  Optional<URL> addonFile(String addon, String path);

  /** Returns the folder of the profile in which the toolkit may keep caches. */
  Path cacheFolder();
}
