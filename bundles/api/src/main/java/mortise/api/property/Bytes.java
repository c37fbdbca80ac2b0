package mortise.api.property;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Immutable bulk data, for {@link Property#ofBytes}. Copies of an item and undo steps all share one
 * instance. A document's file stores equal values only once.
 */
public final class Bytes {
  /** The value that has no bytes. */
  public static final Bytes EMPTY = new Bytes(new byte[0]);

  private final byte[] content;
  private final int hash;

  private Bytes(byte[] content) {
    this.content = content;
    // CRC32 is many times quicker than Arrays.hashCode, which matters for a large mesh.
    var sum = new CRC32();
    sum.update(content);
    this.hash = (int) sum.getValue();
  }

  /** Returns a value that holds a copy of the array. */
  public static Bytes of(byte[] content) {
    return new Bytes(content.clone());
  }

  /**
   * Returns a value that holds what remains in each of the buffers, one after the other. Numbers
   * are written in big-endian order, as {@link #buffer} reads them. Large arrays are copied only
   * once this way, and the buffers' positions do not change.
   *
   * @param parts buffers of bytes, of {@code int} or of {@code float}
   * @throws IllegalArgumentException if a buffer is of another kind, or the sum is 2 GB or more
   */
  public static Bytes join(List<? extends Buffer> parts) {
    long size = parts.stream().mapToLong(Bytes::sizeOf).sum();
    if (size > Integer.MAX_VALUE) {
      throw new IllegalArgumentException("The buffers hold 2 GB or more.");
    }
    ByteBuffer all = ByteBuffer.allocate((int) size);
    for (Buffer part : parts) {
      if (part instanceof IntBuffer numbers) {
        all.asIntBuffer().put(numbers.duplicate());
      } else if (part instanceof FloatBuffer numbers) {
        all.asFloatBuffer().put(numbers.duplicate());
      } else {
        all.duplicate().put(((ByteBuffer) part).duplicate());
      }
      all.position(all.position() + (int) sizeOf(part));
    }
    return new Bytes(all.array());
  }

  private static long sizeOf(Buffer part) {
    if (part instanceof IntBuffer || part instanceof FloatBuffer) {
      return 4L * part.remaining();
    }
    if (part instanceof ByteBuffer) {
      return part.remaining();
    }
    throw new IllegalArgumentException("Only buffers of bytes, int and float can be joined.");
  }

  /** Returns the number of bytes. */
  public int size() {
    return content.length;
  }

  /** Returns a read-only, big-endian buffer over the bytes, positioned at the first one. */
  public ByteBuffer buffer() {
    return ByteBuffer.wrap(content).asReadOnlyBuffer();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bytes bytes
        && hash == bytes.hash
        && Arrays.equals(content, bytes.content);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** Returns the size as text. A command that prints a path to this value shows this text. */
  @Override
  public String toString() {
    return content.length + " bytes";
  }
}
