package mortise.base;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The cause of a failure that lies in lines of source text, for an editor to mark. */
public final class SourceErrors extends Exception {
  /** What is wrong on a line, counted from 1. */
  public record Entry(String file, int line, String message) {}

  private final transient List<Entry> entries;

  public SourceErrors(List<Entry> entries) {
    super(null, null, false, false);
    this.entries = List.copyOf(entries);
  }

  /** Those among a failure's causes. */
  public static List<Entry> in(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .limit(20)
        .flatMap(
            cause ->
                cause instanceof SourceErrors errors ? errors.entries.stream() : Stream.empty())
        .toList();
  }
}
