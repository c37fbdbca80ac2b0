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
 * A file in the profile whose content is followed, so that an edit by hand or by another host
 * counts at once.
 *
 * <p>A broken file is set aside at the first read and before a write. In between it is left where
 * it is, since a person may be in the middle of editing it.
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

  /** Something that is equal until a file is written or replaced. */
  public static Object stampOf(Path path) {
    // Most are absent, and an exception costs more than the question.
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

  /** The content. It is the same instance until the file changes. */
  public T get() {
    Object now = stampOf(file.path());
    if (!now.equals(stamp)) {
      boolean first = stamp == null;
      stamp = now;
      try {
        content = first ? read() : file.readInPlace(this::parse).orElse(empty);
      } catch (IOException e) {
        warnings.accept(file.path().getFileName() + " was not read: " + Messages.cause(e) + ".");
      }
    }
    return content;
  }

  /** The content as it was last read, with no look at the file unless that has never been. */
  public T known() {
    return stamp == null ? get() : content;
  }

  /** Edits what the file holds now. If that is broken, edits what it held last. */
  public void change(UnaryOperator<T> edit) {
    try {
      SafeFiles.locked(
          requireNonNull(file.path().getParent()),
          () -> {
            T last = Files.exists(file.path()) ? content : empty;
            T next = edit.apply(file.read(this::parse, warnings).orElse(last));
            file.write(writer.apply(next), Json::tall);
            content = next;
            stamp = stampOf(file.path());
            return true;
          });
    } catch (IOException e) {
      throw new MortiseException(
          "Cannot save " + file.path().getFileName() + ": " + Messages.cause(e) + ".", e);
    }
  }

  /** The content as its file spells it. */
  public Map<String, Object> export() {
    return writer.apply(get());
  }

  /** Reads what {@link #export} gave. */
  public T parse(Map<?, ?> plain) {
    return reader.apply(new CheckedJsonObject(plain));
  }

  private T read() throws IOException {
    return file.read(this::parse, warnings).orElse(empty);
  }
}
