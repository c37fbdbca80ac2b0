package mortise.addons.source;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognizes the files that editors, archivers and builds leave among an add-on's own files. */
public final class IgnoredFiles {
  private static final Pattern NAME =
      Pattern.compile(
          "(?is)\\..*|#.*#|.*~|.*\\.(swp|swo|tmp|bak|orig|part|crdownload|class)|.*___jb_\\w+___|__MACOSX|Thumbs\\.db|desktop\\.ini");
  private static final Pattern OUTPUT =
      Pattern.compile("(?is)(target|build|out|bin|(.*/)?src/test)(/.*)?");

  private IgnoredFiles() {}

  /**
   * Whether a file or folder is ignored because of its name. That includes a file whose name is a
   * number, which Vim creates to test a folder.
   */
  public static boolean matches(Path path) {
    String name = String.valueOf(path.getFileName());
    return NAME.matcher(name).matches() || (name.matches("\\d+") && !Files.isDirectory(path));
  }

  /** Whether any segment of a path in an archive has an ignored name. */
  static boolean matchesAnySegment(String path) {
    return Stream.of(path.split("/", -1)).anyMatch(NAME.asMatchPredicate());
  }

  /**
   * Whether a path, relative to the top of a project, lies in a build's output or among the tests.
   */
  static boolean isBuildOrTest(String path) {
    return OUTPUT.matcher(path).matches();
  }
}
