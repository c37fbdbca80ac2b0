package mortise.data.file;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.data.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * A file in the profile that is read again whenever it changes, so that an edit by hand or by
 * another host takes effect at once.
 *
 * <p>A broken file is moved aside at the first read and before a write. At other times it is left
 * in place, because a person may be in the middle of editing it.
 */
public final class LiveFile<T> {
  private final JsonFile file;
  private final T empty;
  private final Function<CheckedJsonObject, T> reader;
  private final Function<T, Map<String, Object>> writer;
  private final Consumer<String> warnings;
  private @Nullable Object stamp;
  private T content;

  public LiveFile(
      JsonFile file,
      T empty,
      Function<CheckedJsonObject, T> reader,
      Function<T, Map<String, Object>> writer,
      Consumer<String> warnings) {
    this.file = file;
    this.empty = empty;
    this.reader = reader;
    this.writer = writer;
    this.warnings = warnings;
    this.content = empty;
  }

  /** Returns a value that stays equal until the file is written or replaced. */
  public static Object stampOf(Path path) {
    // Most of these files do not exist, and this test is cheaper than catching an exception.
    if (!path.toFile().exists()) {
      return List.of();
    }
    try {
      BasicFileAttributes facts = Files.readAttributes(path, BasicFileAttributes.class);
      return List.of(facts.lastModifiedTime(), facts.size(), String.valueOf(facts.fileKey()));
    } catch (IOException absent) {
      return List.of();
    }
  }

  /** Returns the current content, which is the same instance until the file changes. */
  public T get() {
    Object now = stampOf(file.path());
    if (!now.equals(stamp)) {
      boolean first = stamp == null;
      stamp = now;
      try {
        content = first ? read() : file.readInPlace(this::parse, warnings).orElse(empty);
      } catch (IOException e) {
        warnings.accept(file.path().getFileName() + " was not read: " + Messages.cause(e) + ".");
      }
    }
    return content;
  }

  /**
   * Returns the content that was last read. The file is accessed only if it has never been read.
   */
  public T cached() {
    return stamp == null ? get() : content;
  }

  /**
   * Edits the file's current content and saves it. If the file is broken, the last content that
   * could be read is edited instead.
   */
  public void change(UnaryOperator<T> edit) {
    try {
      SafeFiles.locked(
          requireNonNull(file.path().getParent()),
          () -> {
            T last = Files.exists(file.path()) ? content : empty;
            T next = edit.apply(file.read(this::parse, warnings).orElse(last));
            file.write(writer.apply(next), Json::indentedWithLists);
            content = next;
            stamp = stampOf(file.path());
            return true;
          });
    } catch (IOException e) {
      throw new MortiseException(
          "Cannot save " + file.path().getFileName() + ": " + Messages.cause(e) + ".", e);
    }
  }

  /** Returns the content as the JSON object that would be written to the file. */
  public Map<String, Object> export() {
    return writer.apply(get());
  }

  /** Reads an object that {@link #export} returned. */
  public T parse(Map<?, ?> plain) {
    return reader.apply(new CheckedJsonObject(plain));
  }

  private T read() throws IOException {
    return file.read(this::parse, warnings).orElse(empty);
  }
}
