package mortise.meshio;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Optional;

/** Hands a text to several threads in pieces of whole lines, so that it is never all in memory. */
final class ChunkReader {
  private static final int SIZE = 1 << 18;

  /** A piece, and where it starts in the text. */
  record Chunk(long offset, MeshTokenizer tokens) {}

  private final InputStream in;
  private byte[] rest = new byte[0];
  private long offset;
  private boolean ended;

  ChunkReader(InputStream in) {
    this.in = in;
  }

  /**
   * The next piece; empty after the last.
   *
   * @throws IOException also if the text is too long, or is UTF-16 and so cannot be cut like this
   */
  synchronized Optional<Chunk> next() throws IOException {
    while (!ended) {
      byte[] text = Arrays.copyOf(rest, rest.length + Math.max(SIZE, rest.length));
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

  /** No more pieces are wanted. */
  synchronized void stop() {
    ended = true;
  }
}
