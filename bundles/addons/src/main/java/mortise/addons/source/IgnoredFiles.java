package mortise.addons.source;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What editors, archivers and builds leave among an add-on's files. */
public final class IgnoredFiles {
  private static final Pattern NAME =
      Pattern.compile(
          "(?is)\\..*|#.*#|.*~|.*\\.(swp|swo|tmp|bak|orig|part|crdownload|class)|.*___jb_\\w+___|__MACOSX|Thumbs\\.db|desktop\\.ini");
  private static final Pattern OUTPUT =
      Pattern.compile("(?is)(target|build|out|bin|(.*/)?src/test)(/.*)?");

  private IgnoredFiles() {}

  /**
   * Whether a file or folder is litter by its name. Vim probes a folder with a file named by a
   * number.
   */
  public static boolean is(Path path) {
    String name = String.valueOf(path.getFileName());
    return NAME.matcher(name).matches() || (name.matches("\\d+") && !Files.isDirectory(path));
  }

  /** Whether any part of a path in an archive is litter. */
  static boolean isOnPath(String path) {
    return Stream.of(path.split("/", -1)).anyMatch(NAME.asMatchPredicate());
  }

  /** Whether a path, from the top of a project, is a build's output or a test. */
  static boolean isBuildOrTest(String path) {
    return OUTPUT.matcher(path).matches();
  }
}
