package mortise.base;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The errors in source text that caused a failure, with their lines, so that an editor can mark
 * them.
 */
public final class SourceErrors extends Exception {
  /**
   * What is wrong on a line, counted from 1.
   *
   * @param file the file's name within its add-on
   * @param path where the file lies, if it can be opened
   */
  public record Entry(String file, int line, String message, Optional<Path> path) {
    public Entry(String file, int line, String message) {
      this(file, line, message, Optional.empty());
    }
  }

  private final transient List<Entry> entries;

  public SourceErrors(List<Entry> entries) {
    super(null, null, false, false);
    this.entries = List.copyOf(entries);
  }

  /** Returns the entries of every {@code SourceErrors} in a failure's chain of causes. */
  public static List<Entry> in(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .limit(20)
        .flatMap(
            cause ->
                cause instanceof SourceErrors errors ? errors.entries.stream() : Stream.empty())
        .toList();
  }
}
