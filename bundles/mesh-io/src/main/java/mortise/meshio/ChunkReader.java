package mortise.meshio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/**
 * Splits a text file into chunks of whole lines, which can be read in any order. So several threads
 * can parse the file, each with a reader of its own, and the whole text is never in memory at once.
 */
final class ChunkReader {
  /** The distance between chunks. Each border then moves forward to the end of a line. */
  private static final int SIZE = 1 << 18;

  /** How many bytes are searched for the end of a line at first. */
  private static final int SEARCHED = 256;

  private final FileChannel file;
  private final int size;
  private byte[] text = new byte[SIZE + SEARCHED];

  ChunkReader(FileChannel file, int size) {
    this.file = file;
    this.size = size;
  }

  static int countIn(int size) {
    return (size + SIZE - 1) / SIZE;
  }

  /**
   * Returns the lines of a chunk. The next call overwrites their text.
   *
   * @throws IOException if reading fails, if a line is longer than a chunk, or if the text is
   *     UTF-16, which cannot be split byte by byte
   */
  MeshTokenizer read(int chunk) throws IOException {
    int start = chunk == 0 ? 0 : lineEndAfter(chunk * SIZE);
    int length = lineEndAfter((chunk + 1) * SIZE) - start;
    load(start, length);
    if (chunk == 0 && MeshTokenizer.isUtf16(text)) {
      throw new IOException("UTF-16 cannot be read in chunks.");
    }
    return new MeshTokenizer(text, length, chunk == 0);
  }

  private int lineEndAfter(int position) throws IOException {
    for (int length = SEARCHED; length <= SIZE; length *= 2) {
      if (position + length >= size) {
        return size;
      }
      load(position, length);
      int end = new MeshTokenizer(text, length, false).endOfLastLine();
      if (end > 0) {
        return position + end;
      }
    }
    throw new IOException("A line is longer than a chunk.");
  }

  private void load(int position, int length) throws IOException {
    if (text.length < length) {
      text = new byte[length];
    }
    for (var target = ByteBuffer.wrap(text, 0, length); target.hasRemaining(); ) {
      if (file.read(target, position + target.position()) < 0) {
        throw new IOException("The file has become shorter.");
      }
    }
  }
}
