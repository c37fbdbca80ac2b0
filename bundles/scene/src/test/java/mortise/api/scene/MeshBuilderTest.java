package mortise.api.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import mortise.api.context.MortiseException;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeshBuilderTest {
  private final Mesh triangle = Meshes.polygon(0, 0, 1, 0, 0, 1);
  private final MeshBuilder builder = Mesh.builder().add(triangle, new Matrix4d());

  @Test
  void coordinatesAreKeptInSinglePrecisionWithNoNegativeZero() {
    int vertex = builder.vertex(0.1, -0.0, -1e-60);

    assertThat(builder.build().vertex(vertex)).isEqualTo(new Vector3d(0.1f, 0, 0));
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.NEGATIVE_INFINITY, 1e39})
  void aVertexMustBeFinite(double coordinate) {
    assertThatThrownBy(() -> builder.vertex(0, coordinate, 0))
        .isInstanceOf(MortiseException.class)
        .hasMessage("A vertex cannot be at 0.0, " + coordinate + ", 0.0.");
  }

  @Test
  void aFaceNeedsThreeCorners() {
    assertThatThrownBy(() -> builder.face(0, 1))
        .hasMessage("A face needs three corners or more, not 2.");
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 3})
  void anEdgeNeedsVerticesThatExist(int vertex) {
    assertThatThrownBy(() -> builder.edge(0, vertex))
        .hasMessage("There is no vertex " + vertex + ": the mesh has 3.");
  }

  @Test
  void aRefusedFaceLeavesNothingBehind() {
    assertThatThrownBy(() -> builder.face(0, 1, 9)).hasMessageContaining("no vertex 9");

    assertThat(builder.build().toBytes()).isEqualTo(triangle.toBytes());
  }

  @Test
  void aSlotCannotBeNegative() {
    assertThatThrownBy(() -> builder.slot(-1)).hasMessage("A material slot cannot be -1.");
  }

  @Test
  void aSlotAppliesToTheFacesThatFollow() {
    Mesh mesh = builder.slot(2).face(0, 1, 2).face(2, 1, 0).build();

    assertThat(IntStream.range(0, 3).map(mesh::slot)).containsExactly(0, 2, 2);
  }

  @Test
  void anAddedMeshKeepsItsOwnSlots() {
    Mesh mesh = builder.slot(5).add(triangle, new Matrix4d()).face(0, 1, 2).build();

    assertThat(IntStream.range(0, 3).map(mesh::slot)).containsExactly(0, 0, 5);
  }

  @Test
  void anAddedMeshIsNumberedAfterTheExistingVertices() {
    Mesh added = Mesh.builder().add(triangle, new Matrix4d()).edge(2, 0).build();
    Mesh mesh = builder.add(added, new Matrix4d().translation(0, 0, 7)).build();

    assertThat(mesh.face(1)).containsExactly(3, 4, 5);
    assertThat(Meshes.toArray(mesh.looseEdges())).containsExactly(5, 3);
    assertThat(mesh.vertex(4)).isEqualTo(new Vector3d(1, 0, 7));
  }

  @Test
  void aBuiltMeshIgnoresLaterAdditions() {
    Mesh first = builder.build();
    builder.face(0, 1, builder.vertex(5, 5, 5));

    assertThat(first.toBytes()).isEqualTo(triangle.toBytes());
  }

  @Test
  void aLargeMeshKeepsEveryCorner() {
    int[] corners = new Random(1).ints(200_000, 0, 3).toArray();

    assertThat(Arrays.mismatch(builder.face(corners).build().face(1), corners)).isEqualTo(-1);
  }
}
