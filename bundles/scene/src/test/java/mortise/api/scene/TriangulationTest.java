package mortise.api.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TriangulationTest {
  @Test
  void aTriangleKeepsItsCorners() {
    assertThat(Triangulation.of(Meshes.polygon(0, 0, 1, 0, 0, 1))).containsExactly(0, 1, 2);
  }

  @Test
  void aConvexFaceBecomesAFan() {
    assertThat(Triangulation.of(Meshes.polygon(0, 0, 2, 0, 3, 1, 1, 3, -1, 1)))
        .containsExactly(0, 1, 2, 0, 2, 3, 0, 3, 4);
  }

  @Test
  void trianglesComeInTheOrderOfTheirFaces() {
    Mesh mesh =
        Mesh.builder()
            .add(Meshes.polygon(0, 0, 1, 0, 1, 1, 0, 1), new Matrix4d())
            .add(Meshes.polygon(0, 0, 1, 0, 0, 1), new Matrix4d())
            .build();

    assertThat(Triangulation.of(mesh)).containsExactly(0, 1, 2, 0, 2, 3, 4, 5, 6);
  }

  @Test
  void concaveFacesAreCutWithoutOverlap() {
    var random = new Random(6);
    for (int round = 0; round < 30; round++) {
      int corners = 4 + random.nextInt(40);
      double[] radii = random.doubles(corners, 0.1, 3).toArray();
      double step = 2 * Math.PI / corners * (round % 2 == 0 ? 1 : -1);
      MeshBuilder star = Mesh.builder();
      star.face(
          IntStream.range(0, corners)
              .map(
                  at ->
                      star.vertex(
                          radii[at] * Math.cos(at * step), 1, radii[at] * Math.sin(at * step)))
              .toArray());
      double area =
          IntStream.range(0, corners)
              .mapToDouble(
                  at -> radii[at] * radii[(at + 1) % corners] * Math.abs(Math.sin(step)) / 2)
              .sum();

      assertThat(Meshes.areaOf(star.build())).as("round %d", round).isCloseTo(area, within(1e-4));
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "90, 0", "180, 0", "270, 0", "0, 90", "0, 270", "35, 50"})
  void aConcaveFaceIsCutWithoutOverlapInAnyPlane(double aroundX, double aroundY) {
    Mesh letterU =
        Meshes.polygon(0, 0, 3, 0, 3, 3, 2, 3, 2, 1, 1, 1, 1, 3, 0, 3)
            .transformed(
                new Matrix4d().rotationXYZ(Math.toRadians(aroundX), Math.toRadians(aroundY), 0));

    assertThat(Meshes.areaOf(letterU)).isCloseTo(7, within(1e-5));
  }

  @Test
  void aHoleThatIsJoinedToTheOutlineStaysOpen() {
    Mesh frame = Meshes.polygon(0, 0, 3, 0, 3, 3, 0, 3, 0, 0, 1, 1, 1, 2, 2, 2, 2, 1, 1, 1);

    assertThat(Meshes.areaOf(frame)).isEqualTo(8);
  }

  @Test
  void aFaceThatCrossesItselfStillGivesAllItsTriangles() {
    assertThat(Triangulation.of(Meshes.polygon(0, 0, 1, 1, 1, 0, 0, 1)))
        .hasSize(6)
        .containsOnly(0, 1, 2, 3);
  }

  @Test
  void aFaceWithNoAreaStillGivesAllItsTriangles() {
    assertThat(Triangulation.of(Meshes.polygon(0, 0, 1, 0, 2, 0, 3, 0, 4, 0)))
        .hasSize(9)
        .containsOnly(0, 1, 2, 3, 4);
  }
}
