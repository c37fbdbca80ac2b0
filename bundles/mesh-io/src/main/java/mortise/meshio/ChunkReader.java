package mortise.meshio;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Optional;

/**
 * Splits a stream of text into chunks of whole lines, so that several threads can parse it and the
 * whole text is never in memory at once.
 */
final class ChunkReader {
  private static final int SIZE = 1 << 18;

  /** Some whole lines of the text, and the byte offset at which they start. */
  record Chunk(long offset, MeshTokenizer tokens) {}

  private final InputStream in;
  private byte[] rest = new byte[0];
  private long offset;
  private boolean ended;

  ChunkReader(InputStream in) {
    this.in = in;
  }

  /**
   * Returns the next chunk, or empty after the last.
   *
   * @param spare an array that may be overwritten with the chunk's text, if it has the right size
   * @throws IOException if reading fails, if the text is too long, or if it is UTF-16, which cannot
   *     be split byte by byte
   */
  synchronized Optional<Chunk> next(byte[] spare) throws IOException {
    while (!ended) {
      int capacity = Math.max(SIZE, 2 * rest.length);
      byte[] text = spare.length == capacity ? spare : new byte[capacity];
      System.arraycopy(rest, 0, text, 0, rest.length);
      int length = rest.length + in.readNBytes(text, rest.length, text.length - rest.length);
      if (offset + length > MeshFiles.MAX_BYTES || (offset == 0 && MeshTokenizer.isUtf16(text))) {
        throw new IOException("The text cannot be read in pieces.");
      }
      ended = length < text.length;
      int end = ended ? length : new MeshTokenizer(text, length, false).endOfLastLine();
      rest = Arrays.copyOfRange(text, end, length);
      if (end > 0) {
        var chunk = new Chunk(offset, new MeshTokenizer(text, end, offset == 0));
        offset += end;
        return Optional.of(chunk);
      }
    }
    return Optional.empty();
  }

  /** Makes every later call of {@link #next} return empty. */
  synchronized void stop() {
    ended = true;
  }
}
