package mortise.base;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import mortise.encoding.LegacyText;
import org.jspecify.annotations.Nullable;

/**
 * The one reader of text that people save: scripts, JSON and Java source.
 *
 * <p>It reads UTF-8, and UTF-16 with or without a byte-order mark. A line that is not valid UTF-8
 * is read as Windows-1252. Lines end in LF, CRLF or CR. It never waits for input beyond the line
 * that it returns, so another program can feed it line by line.
 */
public final class TextLines {
  /** The longest line of a stream, in bytes. */
  public static final int MAX_LINE_BYTES = 1 << 20;

  private final InputStream in;
  private final byte[] buffer;
  private int at;
  private int end;
  private final int maxLineBytes;
  private @Nullable Charset charset;
  private boolean afterReturn;
  private int number;

  /** Runs for the first line that may be in another encoding. */
  private Runnable ifDoubtful;

  /**
   * Creates a reader.
   *
   * @param name names the input in the warning that is given, once, if the text seems to be in an
   *     encoding that is not read
   */
  public TextLines(InputStream in, String name, Consumer<String> warnings) {
    this(in, MAX_LINE_BYTES, name, warnings);
  }

  private TextLines(InputStream in, int maxLineBytes, String name, Consumer<String> warnings) {
    this.ifDoubtful =
        () -> {
          ifDoubtful = () -> {};
          warnings.accept(LegacyText.warningAbout(name));
        };
    this.maxLineBytes = maxLineBytes;
    this.in = in;
    this.buffer = new byte[8192];
  }

  /** A whole file's text, with LF after every line. The caller limits its size. */
  public static String decode(byte[] bytes, String name, Consumer<String> warnings)
      throws IOException {
    // A file as Mortise saves it has nothing to convert, and need not be read line by line.
    String plain = new String(bytes, UTF_8);
    if (plain.endsWith("\n")
        && "\0\r\uFEFF\uFFFD".chars().allMatch(odd -> plain.indexOf(odd) < 0)) {
      return plain;
    }
    var lines = new TextLines(new ByteArrayInputStream(bytes), Integer.MAX_VALUE, name, warnings);
    var text = new StringBuilder(bytes.length);
    for (String line = lines.next(); line != null; line = lines.next()) {
      text.append(line).append('\n');
    }
    return text.toString();
  }

  /** The number of the line read last, counted from 1. */
  public int number() {
    return number;
  }

  /**
   * Returns true only if {@link #next} would return a line without waiting or failing. It may also
   * return false in that case.
   */
  public boolean isReady() {
    return endOfPlainLine() >= 0;
  }

  /** The next line without its ending, or null after the last. */
  public @Nullable String next() throws IOException {
    if (charset == null) {
      charset = detect();
    }
    int ending = endOfPlainLine();
    if (ending < 0) {
      return nextByUnits(charset);
    }
    int start = startOfLine();
    at = ending + 1;
    afterReturn = buffer[ending] == '\r';
    number++;
    return new String(buffer, start, ending - start, StandardCharsets.ISO_8859_1);
  }

  private int startOfLine() {
    return afterReturn && at < end && buffer[at] == '\n' ? at + 1 : at;
  }

  /**
   * Returns the position at which the next line ends if the whole line is in the buffer and is
   * ASCII, and otherwise -1.
   */
  private int endOfPlainLine() {
    if (UTF_8.equals(charset)) {
      for (int scan = startOfLine(); scan < end && buffer[scan] > 0; scan++) {
        if (buffer[scan] == '\n' || buffer[scan] == '\r') {
          return scan;
        }
      }
    }
    return -1;
  }

  private @Nullable String nextByUnits(Charset encoding) throws IOException {
    int unit = readUnit();
    if (afterReturn && unit == '\n') {
      unit = readUnit();
    }
    if (unit < 0) {
      return null;
    }
    number++;
    boolean wide = !encoding.equals(UTF_8);
    var bytes = new ByteArrayOutputStream();
    for (; unit >= 0 && unit != '\n' && unit != '\r'; unit = readUnit()) {
      if (unit == 0) {
        throw new IOException("line " + number + " holds a zero byte, so this is not text");
      }
      if (wide) {
        bytes.write(unit >> 8);
      }
      bytes.write(unit);
      if (bytes.size() > maxLineBytes) {
        throw new IOException("line " + number + " is longer than the limit of 1 MiB");
      }
    }
    afterReturn = unit == '\r';
    String line =
        wide
            ? bytes.toString(StandardCharsets.UTF_16BE)
            : LegacyText.decode(bytes.toByteArray(), 0, bytes.size(), ifDoubtful);
    return line.startsWith("\uFEFF") ? line.substring(1) : line;
  }

  private Charset detect() throws IOException {
    if (!fill()) {
      return UTF_8;
    }
    int first = buffer[0] & 0xFF;
    // Detection needs a second byte. After an empty first line none may come yet, so do not wait
    // for one.
    if (end == 1 && !(first == '\n' && in.available() == 0)) {
      end += Math.max(0, in.read(buffer, 1, buffer.length - 1));
    }
    int second = end > 1 ? buffer[1] & 0xFF : -1;
    if ((first == 0xFF && second == 0xFE) || (first > 0 && second == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    return (first == 0xFE && second == 0xFF) || (first == 0 && second > 0)
        ? StandardCharsets.UTF_16BE
        : UTF_8;
  }

  private int readUnit() throws IOException {
    int first = readByte();
    if (first < 0 || UTF_8.equals(charset)) {
      return first;
    }
    int second = readByte();
    if (second < 0) {
      throw new IOException("it ends in the middle of a UTF-16 character");
    }
    return StandardCharsets.UTF_16LE.equals(charset)
        ? (second << 8) | first
        : (first << 8) | second;
  }

  private int readByte() throws IOException {
    return at < end || fill() ? buffer[at++] & 0xFF : -1;
  }

  /** Refills the buffer with the bytes that have arrived, and waits only if there are none. */
  private boolean fill() throws IOException {
    at = 0;
    end = Math.max(0, in.read(buffer));
    return end > 0;
  }
}
