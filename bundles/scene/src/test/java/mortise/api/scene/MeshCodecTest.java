package mortise.api.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import mortise.api.context.MortiseException;
import mortise.api.property.Bytes;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeshCodecTest {
  private static final int ONE = Float.floatToIntBits(1);

  /** A triangle in slot 4 with one loose edge, as documents store it. */
  private static final int[] STORED = {
    1, 3, 1, 3, 1, 0, 0, 0, ONE, 0, 0, 0, ONE, 0, 3, 0, 1, 2, 4, 2, 0
  };

  private static Bytes bytesOf(int[] numbers) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * numbers.length);
    bytes.asIntBuffer().put(numbers);
    return Bytes.of(bytes.array());
  }

  private static Bytes storedWith(int position, int number) {
    int[] numbers = STORED.clone();
    numbers[position] = number;
    return bytesOf(numbers);
  }

  @Test
  void aMeshIsWrittenInTheStoredFormat() {
    MeshBuilder mesh = Mesh.builder().slot(4);
    mesh.face(mesh.vertex(0, 0, 0), mesh.vertex(1, 0, 0), mesh.vertex(0, 1, 0)).edge(2, 0);

    assertThat(MeshCodec.encode(mesh.build())).isEqualTo(bytesOf(STORED));
  }

  @Test
  void theStoredFormatIsReadWhole() {
    Mesh mesh = MeshCodec.decode(bytesOf(STORED));

    assertThat(mesh.vertex(2)).isEqualTo(new Vector3d(0, 1, 0));
    assertThat(mesh.face(0)).containsExactly(0, 1, 2);
    assertThat(mesh.slot(0)).isEqualTo(4);
    assertThat(Meshes.toArray(mesh.looseEdges())).containsExactly(2, 0);
  }

  @Test
  void facesOfMixedSizesSurviveARoundTrip() {
    Mesh cone = Primitives.cone(7, 1, 0, 2);

    Mesh read = MeshCodec.decode(MeshCodec.encode(cone));

    assertThat(read.positions()).isEqualTo(cone.positions());
    assertThat(IntStream.range(0, read.faceCount()).mapToObj(read::face))
        .containsExactlyElementsOf(
            IntStream.range(0, cone.faceCount()).mapToObj(cone::face).toList());
  }

  @Test
  void aNewerFormatIsNamedAsSuch() {
    assertThatThrownBy(() -> MeshCodec.decode(storedWith(0, 3)))
        .hasMessage("The mesh is from a newer Mortise.");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "too many vertices, 1, 2147483647",
    "a negative count, 2, -1",
    "a coordinate that is not a number, 5, 2143289344",
    "a face of two corners, 14, 2",
    "a face with more corners than are stored, 14, 4",
    "a corner at a missing vertex, 17, 3",
    "a negative slot, 18, -1",
    "an edge to a missing vertex, 20, -1"
  })
  void damageIsRefused(String damage, int position, int number) {
    assertThatThrownBy(() -> MeshCodec.decode(storedWith(position, number)))
        .as(damage)
        .isInstanceOf(MortiseException.class)
        .hasMessage("The mesh is damaged.");
  }

  @Test
  void aMeshThatIsCutShortAnywhereIsRefused() {
    for (int length = 0; length < STORED.length; length++) {
      Bytes start = bytesOf(Arrays.copyOf(STORED, length));

      assertThatThrownBy(() -> MeshCodec.decode(start)).hasMessage("The mesh is damaged.");
    }
  }
}
