package mortise.data.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import mortise.api.context.MortiseException;
import mortise.base.TextLines;
import mortise.data.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * A file in the profile that holds one JSON object with a format version. A person may have edited
 * the file. It may hold passwords, so only its owner can read it.
 */
public record JsonFile(Path path, int format) {
  public static final String SUFFIX = ".json";

  private static final String FORMAT = "format";
  private static final int MAX_BYTES = 16 << 20;

  /**
   * Reads the file. A broken one is moved aside, with a warning, and reads as absent.
   *
   * @param reader makes the result; throws {@link MortiseException} if the content is not valid
   * @throws IOException if the file cannot be read or is in a newer format; it is left as it is
   */
  public <T> Optional<T> read(Function<Map<String, Object>, T> reader, Consumer<String> warnings)
      throws IOException {
    try {
      return readInPlace(reader, warnings);
    } catch (BrokenFileException broken) {
      Path aside = SafeFiles.moveAside(path, path.resolveSibling(path.getFileName() + ".broken"));
      warnings.accept(
          "Cannot read "
              + path
              + " ("
              + broken.getMessage()
              + "). It was set aside as "
              + aside.getFileName()
              + ".");
      return Optional.empty();
    }
  }

  /** Like {@link #read}, but a broken file stays where it is, and is an error. */
  public <T> Optional<T> readInPlace(
      Function<Map<String, Object>, T> reader, Consumer<String> warnings) throws IOException {
    if (!Files.exists(path)) {
      return Optional.empty();
    }
    if (Files.size(path) > MAX_BYTES) {
      throw new IOException(path + " is larger than the limit of 16 MiB");
    }
    byte[] bytes = Files.readAllBytes(path);
    Object found;
    try {
      Map<String, Object> content =
          Json.readObject(TextLines.decode(bytes, path.toString(), warnings));
      found = content.getOrDefault(FORMAT, format);
      if (!(numberOf(found) > format)) {
        return Optional.of(reader.apply(content));
      }
    } catch (IOException | MortiseException e) {
      throw new BrokenFileException(e);
    }
    throw new IOException(
        path
            + " has format "
            + found
            + " from a newer Mortise, and this one reads format "
            + format);
  }

  public void write(Map<String, Object> content) throws IOException {
    write(content, Json::indented);
  }

  void write(Map<String, Object> content, Function<Object, String> layout) throws IOException {
    var versioned = new LinkedHashMap<String, Object>();
    versioned.put(FORMAT, format);
    versioned.putAll(content);
    byte[] bytes = layout.apply(versioned).getBytes(UTF_8);
    // A file that is too large to be read again must not replace a readable one.
    if (bytes.length > MAX_BYTES) {
      throw new IOException(path + " would be larger than the limit of 16 MiB");
    }
    SafeFiles.replace(path, SafeFiles.Access.OWNER_ONLY, out -> out.write(bytes));
  }

  /**
   * Reads a number that is not negative, whether it is written as 1, 1.0 or "1". Returns NaN for
   * anything else.
   */
  public static double numberOf(@Nullable Object format) {
    if (format instanceof Integer number && number >= 0) {
      return number;
    }
    String text = String.valueOf(format).strip();
    return text.matches("\\d+(\\.\\d+)?(E\\d+)?") ? Double.parseDouble(text) : Double.NaN;
  }

  private static final class BrokenFileException extends IOException {
    BrokenFileException(Exception cause) {
      super(cause.getMessage(), cause);
    }
  }
}
