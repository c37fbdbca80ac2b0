package mortise.data.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import org.jspecify.annotations.Nullable;

/**
 * The list of documents that were last opened or saved, kept in the profile. A failure to read or
 * write the list is only a warning.
 */
public final class RecentFiles {
  private static final int MAX_FILES = 10;
  private static final String FILES = "files";

  private final Path profile;
  private final JsonFile file;
  private final Consumer<String> warnings;
  private @Nullable List<Path> cached;

  public RecentFiles(Path profile, Consumer<String> warnings) {
    this.profile = profile;
    this.file = new JsonFile(profile.resolve("recent.json"), 1);
    this.warnings = warnings;
  }

  /** Returns the documents, newest first. */
  public List<Path> list() {
    if (cached == null) {
      try {
        cached = read();
      } catch (IOException e) {
        cached = List.of();
        warnings.accept("The recent files were not read: " + Messages.cause(e) + ".");
      }
    }
    return cached;
  }

  public void add(Path document) {
    try {
      cached =
          SafeFiles.locked(
              profile,
              () -> {
                List<Path> files =
                    Stream.concat(Stream.of(document), read().stream())
                        .distinct()
                        .limit(MAX_FILES)
                        .toList();
                file.write(Map.of(FILES, files.stream().map(Path::toString).toList()));
                return files;
              });
    } catch (IOException e) {
      warnings.accept("The recent files were not updated: " + Messages.cause(e) + ".");
    }
  }

  private List<Path> read() throws IOException {
    return file.read(RecentFiles::filesOf, warnings).orElse(List.of());
  }

  private static List<Path> filesOf(Map<String, Object> content) {
    if (content.get(FILES) instanceof List<?> files) {
      return files.stream().map(name -> SafeFiles.pathOf(name.toString())).toList();
    }
    throw new MortiseException("it has no list called \"files\"");
  }
}
