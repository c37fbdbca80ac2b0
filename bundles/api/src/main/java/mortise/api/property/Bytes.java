package mortise.api.property;

import java.nio.ByteBuffer;
import java.util.Arrays;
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
