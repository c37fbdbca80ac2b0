package mortise.meshio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mortise.api.scene.Mesh;
import mortise.api.scene.MeshBuilder;
import mortise.api.scene.Primitives;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StlWriterTest {
  private static List<MeshObject> objectsOf(Mesh... meshes) {
    return Stream.of(meshes).map(mesh -> new MeshObject("a", mesh, List.of())).toList();
  }

  private static Mesh triangleTo(double x, double y) {
    MeshBuilder mesh = Mesh.builder();
    return mesh.face(mesh.vertex(0, 0, 0), mesh.vertex(2, 0, 0), mesh.vertex(x, y, 0)).build();
  }

  @Test
  void textHasAFacetForEachTriangle() {
    assertThat(StlWriter.text(objectsOf(triangleTo(0, 3)), fraction -> {}))
        .asString(UTF_8)
        .isEqualTo(
            """
            solid Mortise
            facet normal 0.0 0.0 1.0
             outer loop
              vertex 0.0 0.0 0.0
              vertex 2.0 0.0 0.0
              vertex 0.0 3.0 0.0
             endloop
            endfacet
            endsolid Mortise
            """);
  }

  @Test
  void binaryHasARecordForEachTriangle() {
    ByteBuffer bytes =
        ByteBuffer.wrap(StlWriter.binary(objectsOf(triangleTo(0, 3)), fraction -> {}))
            .order(ByteOrder.LITTLE_ENDIAN);
    float[] numbers = new float[12];
    bytes.position(84).asFloatBuffer().get(numbers);

    assertThat(bytes.limit()).isEqualTo(84 + 50);
    assertThat(bytes.getInt(80)).isEqualTo(1);
    assertThat(numbers).containsExactly(0, 0, 1, 0, 0, 0, 2, 0, 0, 0, 3, 0);
  }

  @Test
  void aTriangleWithNoAreaHasAZeroNormal() {
    assertThat(StlWriter.text(objectsOf(triangleTo(1, 0)), fraction -> {}))
        .asString(UTF_8)
        .contains("facet normal 0.0 0.0 0.0\n");
  }

  @Test
  void objectsWithoutFacesAreRefused() {
    assertThatThrownBy(
            () -> StlWriter.binary(objectsOf(Primitives.circle(8, 1, false)), fraction -> {}))
        .hasMessage("STL holds only faces, and these objects have none.");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void severalObjectsReadBackAsOneSolid(boolean ascii, @TempDir Path folder) throws IOException {
    List<MeshObject> cubes = objectsOf(Primitives.cube(1), Primitives.cube(0.1));
    byte[] content =
        ascii ? StlWriter.text(cubes, fraction -> {}) : StlWriter.binary(cubes, fraction -> {});

    Mesh read =
        StlReader.read(Files.write(folder.resolve("a.stl"), content), fraction -> {}, warning -> {})
            .get(0)
            .mesh();

    assertThat(read.faceCount()).isEqualTo(24);
    assertThat(IntStream.range(0, read.vertexCount()).mapToObj(read::vertex))
        .containsExactlyInAnyOrderElementsOf(
            cubes.stream()
                .flatMap(cube -> IntStream.range(0, 8).mapToObj(cube.mesh()::vertex))
                .toList());
  }
}
