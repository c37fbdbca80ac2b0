package mortise.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.Optional;
import java.util.Properties;

/**
 * Converts UTF-8 to the code page of a Windows console. A character that the code page lacks
 * becomes a question mark. Output to a file or a pipe stays UTF-8 on every system.
 */
final class ConsoleEncoder extends OutputStream {
  private final OutputStream console;
  private final Charset codePage;
  private final CharsetDecoder decoder =
      UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);

  /** The first bytes of a character whose other bytes have not been written yet. */
  private ByteBuffer unfinished = ByteBuffer.allocate(0);

  ConsoleEncoder(OutputStream console, Charset codePage) {
    this.console = console;
    this.codePage = codePage;
  }

  /**
   * Returns a stream that takes UTF-8 and writes what a standard stream needs.
   *
   * @param name {@code stdout} or {@code stderr}
   */
  static OutputStream around(OutputStream stream, String name) {
    Optional<Charset> codePage = codePageOf(name, System.getProperties());
    return codePage.isPresent() ? new ConsoleEncoder(stream, codePage.get()) : stream;
  }

  /** Returns the code page of a standard stream; empty unless it is a Windows console's. */
  static Optional<Charset> codePageOf(String name, Properties system) {
    // Java 17 sets the first property only for a console. Later versions always set the second,
    // and copy the native encoding to it if there is no console.
    String encoding =
        system.getProperty("sun." + name + ".encoding", system.getProperty(name + ".encoding"));
    if (!system.getProperty("os.name", "").startsWith("Windows")
        || encoding == null
        || encoding.equals(system.getProperty("native.encoding"))) {
      return Optional.empty();
    }
    try {
      return Optional.of(Charset.forName(encoding));
    } catch (IllegalArgumentException unknown) {
      // Some versions of Java call UTF-8 "cp65001", and do not know that name themselves.
      return Optional.empty();
    }
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
    ByteBuffer input = ByteBuffer.allocate(unfinished.remaining() + length);
    input.put(unfinished).put(bytes, offset, length).flip();
    CharBuffer text = CharBuffer.allocate(input.remaining());
    decoder.decode(input, text, false);
    unfinished = input;
    console.write(text.flip().toString().getBytes(codePage));
  }
}
