package mortise.base;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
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

  private final PushbackInputStream in;
  private final int maxLineBytes;
  private @Nullable Charset charset;
  private boolean afterReturn;
  private int number;

  public TextLines(InputStream in) {
    this(in, MAX_LINE_BYTES);
  }

  private TextLines(InputStream in, int maxLineBytes) {
    this.maxLineBytes = maxLineBytes;
    this.in = new PushbackInputStream(new BufferedInputStream(in), 2);
  }

  /** A whole file's text, with LF after every line. The caller limits its size. */
  public static String decode(byte[] bytes) throws IOException {
    var lines = new TextLines(new ByteArrayInputStream(bytes), Integer.MAX_VALUE);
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

  /** The next line without its ending, or null after the last. */
  public @Nullable String next() throws IOException {
    if (charset == null) {
      charset = detect();
    }
    int unit = readUnit();
    if (afterReturn && unit == '\n') {
      unit = readUnit();
    }
    if (unit < 0) {
      return null;
    }
    number++;
    boolean wide = !charset.equals(UTF_8);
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
    String line = wide ? bytes.toString(StandardCharsets.UTF_16BE) : narrow(bytes.toByteArray());
    return line.startsWith("\uFEFF") ? line.substring(1) : line;
  }

  private Charset detect() throws IOException {
    int first = in.read();
    if (first < 0) {
      return UTF_8;
    }
    // After an empty first line nothing more may be coming yet.
    int second = first == '\n' && in.available() == 0 ? -1 : in.read();
    if (second >= 0) {
      in.unread(second);
    }
    in.unread(first);
    if ((first == 0xFF && second == 0xFE) || (first > 0 && second == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    return (first == 0xFE && second == 0xFF) || (first == 0 && second > 0)
        ? StandardCharsets.UTF_16BE
        : UTF_8;
  }

  private int readUnit() throws IOException {
    int first = in.read();
    if (first < 0 || UTF_8.equals(charset)) {
      return first;
    }
    int second = in.read();
    if (second < 0) {
      throw new IOException("it ends in the middle of a UTF-16 character");
    }
    return StandardCharsets.UTF_16LE.equals(charset)
        ? (second << 8) | first
        : (first << 8) | second;
  }

  private static String narrow(byte[] bytes) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}
