package mortise.meshio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import mortise.api.context.MortiseException;
import mortise.api.scene.Mesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class StlReaderTest {
  private static final String FACET =
      "facet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nendloop\nendfacet\n";

  @TempDir Path folder;

  private static byte[] binary(String header, int declared, int present) {
    ByteBuffer bytes =
        ByteBuffer.allocate(84 + 50 * present)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(header.getBytes(UTF_8))
            .putInt(80, declared);
    IntStream.range(0, present)
        .forEach(at -> bytes.putFloat(84 + 50 * at + 24, at + 1f).putFloat(84 + 50 * at + 40, 1));
    return bytes.array();
  }

  private static byte[] text(String text) {
    return text.getBytes(UTF_8);
  }

  private MeshObject read(byte[] content) throws IOException {
    List<MeshObject> objects =
        StlReader.read(
            Files.write(folder.resolve("part.stl"), content), fraction -> {}, warning -> {});
    assertThat(objects).hasSize(1);
    return objects.get(0);
  }

  static List<Arguments> filesOfTwoTriangles() {
    return List.of(
        arguments("binary with a header like text", binary("solid x\nfacet normal", 2, 2)),
        arguments("binary with a count of 0", binary("solid x", 0, 2)),
        arguments("binary with padding", Arrays.copyOf(binary("solid x", 2, 2), 200)),
        arguments(
            "text with two solids",
            text("SOLID\n" + FACET + "endsolid a\nsolid b\n" + FACET.toUpperCase(Locale.ROOT))),
        arguments(
            "text with facets on one line", text("solid\n" + (FACET + FACET).replace('\n', ' '))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("filesOfTwoTriangles")
  void theContentDecidesBetweenBinaryAndText(String kind, byte[] content) throws IOException {
    assertThat(read(content).mesh().triangleCount()).as(kind).isEqualTo(2);
  }

  @Test
  void theObjectIsNamedAfterTheFile() throws IOException {
    assertThat(read(text("solid other\n" + FACET)).name()).isEqualTo("part");
  }

  @Test
  void cornersAtTheSamePositionShareAVertex() throws IOException {
    Mesh mesh =
        read(text("solid\n" + FACET + FACET.replace("0 0 0", "-0 0 0").replace("0 1 0", "0 0 1")))
            .mesh();

    assertThat(mesh.face(1)).containsExactly(0, 1, 3);
  }

  static List<Arguments> damagedFiles() {
    return List.of(
        arguments(
            text("solid\n" + FACET + "facet normal 0 0 1\nouter loop\nvertex 0 0 0"),
            "a facet is not finished"),
        arguments(text("solid\nfacet\nvertex 0 0 0\nendfacet"), "it has no triangles"),
        arguments(text("solid a\nendsolid a\n"), "it has no triangles"),
        arguments(text("<html>"), "ends at byte 6, inside the header"),
        arguments(binary("solid", -1, 2), "ends at byte 184, after 2 of the 4294967295 triangles"),
        arguments(ByteBuffer.wrap(binary("", 1, 1)).putInt(96, -1).array(), "corner at byte 96"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("damagedFiles")
  void aDamagedFileIsRefusedWithItsPlace(byte[] content, String cause) {
    assertThatThrownBy(() -> read(content))
        .isInstanceOf(MortiseException.class)
        .hasMessageContaining(cause);
  }
}
