package mortise.api.property;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Immutable bulk data, for {@link Property#ofBytes}. Copies of an item, and undo steps, share one
 * instance, and a document's file holds equal ones once.
 */
public final class Bytes {
  /** No bytes. */
  public static final Bytes EMPTY = new Bytes(new byte[0]);

  private final byte[] content;
  private final int hash;

  private Bytes(byte[] content) {
    this.content = content;
    // Many times quicker than Arrays.hashCode, which tells with a large mesh.
    var sum = new CRC32();
    sum.update(content);
    this.hash = (int) sum.getValue();
  }

  /** A copy of an array. */
  public static Bytes of(byte[] content) {
    return new Bytes(content.clone());
  }

  /** How many there are. */
  public int size() {
    return content.length;
  }

  /** A read-only view from the start, in Java's usual big-endian order. */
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

  /** Its size, which is what a path to it prints. */
  @Override
  public String toString() {
    return content.length + " bytes";
  }
}
