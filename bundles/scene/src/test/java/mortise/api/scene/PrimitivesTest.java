package mortise.api.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrimitivesTest {
  /** Returns a primitive as its operator makes it by default. */
  private static Mesh primitive(String name) {
    return switch (name) {
      case "cube" -> Primitives.cube(2);
      case "plane" -> Primitives.grid(1, 1, 2);
      case "grid" -> Primitives.grid(10, 10, 2);
      case "circle" -> Primitives.circle(32, 1, false);
      case "uv_sphere" -> Primitives.uvSphere(32, 16, 1);
      case "ico_sphere" -> Primitives.icoSphere(2, 1);
      case "cylinder" -> Primitives.cone(32, 1, 1, 2);
      case "cone" -> Primitives.cone(32, 1, 0, 2);
      case "torus" -> Primitives.torus(48, 12, 1, 0.25);
      default -> throw new IllegalArgumentException(name);
    };
  }

  @ParameterizedTest
  @CsvSource({
    "cube, 8, 12, 6",
    "plane, 4, 4, 1",
    "grid, 121, 220, 100",
    "circle, 32, 32, 0",
    "uv_sphere, 482, 992, 512",
    "ico_sphere, 42, 120, 80",
    "cylinder, 64, 96, 34",
    "cone, 33, 64, 33",
    "torus, 576, 1152, 576"
  })
  void primitivesHaveBlendersCounts(String name, int vertices, int edges, int faces) {
    Mesh mesh = primitive(name);

    assertThat(List.of(mesh.vertexCount(), mesh.edgeCount(), mesh.faceCount()))
        .containsExactly(vertices, edges, faces);
  }

  @ParameterizedTest
  @CsvSource({
    "cube, 8, 8",
    "plane, 0, 0",
    "grid, 0, 0",
    "circle, 0, 0",
    "uv_sphere, 4.1, 4.19",
    "ico_sphere, 3.6, 3.7",
    "cylinder, 6.2, 6.29",
    "cone, 2.07, 2.1",
    "torus, 1.17, 1.24"
  })
  void facesPointOutwards(String name, double leastVolume, double mostVolume) {
    assertThat(Meshes.volumeOf(primitive(name))).isBetween(leastVolume - 1e-9, mostVolume + 1e-9);
  }

  @Test
  void aGridFacesUp() {
    Mesh grid = Primitives.grid(3, 2, 4);

    assertThat(IntStream.range(0, grid.faceCount()).mapToObj(face -> grid.normal(face).z))
        .hasSize(6)
        .containsOnly(1.0);
  }

  @Test
  void aFilledCircleIsOneFace() {
    Mesh disc = Primitives.circle(12, 1, true);

    assertThat(disc.faceCount()).isEqualTo(1);
    assertThat(Meshes.areaOf(disc)).isCloseTo(3, within(1e-6));
  }

  @Test
  void aConeOnItsTipPointsOutwardsToo() {
    assertThat(Meshes.volumeOf(Primitives.cone(32, 0, 1, 2))).isBetween(2.07, 2.1);
  }

  @Test
  void verticesOnAnAxisAreExactlyOnIt() {
    assertThat(Primitives.circle(4, 3, false).vertex(2)).isEqualTo(new Vector3d(-3, 0, 0));
  }

  @Test
  void everyVertexOfAnIcoSphereLiesAtItsRadius() {
    Mesh sphere = Primitives.icoSphere(3, 5);

    assertThat(IntStream.range(0, sphere.vertexCount()).mapToObj(sphere::vertex))
        .hasSize(162)
        .allMatch(vertex -> Math.abs(vertex.length() - 5) < 1e-6);
  }
}
