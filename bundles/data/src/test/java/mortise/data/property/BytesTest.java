package mortise.data.property;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.Collections;
import java.util.List;
import mortise.api.property.Bytes;
import org.junit.jupiter.api.Test;

class BytesTest {
  @Test
  void buffersAreJoinedInBigEndianOrderFromTheirPositionsOn() {
    IntBuffer numbers =
        ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(1, 258).position(1);

    Bytes joined =
        Bytes.join(
            List.of(ByteBuffer.wrap(new byte[] {7}), numbers, FloatBuffer.wrap(new float[] {2})));

    assertThat(joined).isEqualTo(Bytes.of(new byte[] {7, 0, 0, 1, 2, 64, 0, 0, 0}));
    assertThat(numbers.position()).isEqualTo(1);
  }

  @Test
  void aLaterChangeOfABufferDoesNotReachTheValue() {
    byte[] content = {1};
    Bytes joined = Bytes.join(List.of(ByteBuffer.wrap(content)));

    content[0] = 2;

    assertThat(joined.buffer().get()).isEqualTo((byte) 1);
  }

  @Test
  void otherBuffersAndTooManyBytesAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Bytes.join(List.of(LongBuffer.allocate(1))));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Bytes.join(Collections.nCopies(2048, ByteBuffer.allocate(1 << 20))))
        .withMessage("The buffers hold 2 GB or more.");
  }
}
