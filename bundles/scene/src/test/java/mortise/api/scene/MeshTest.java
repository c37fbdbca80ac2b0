package mortise.api.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import mortise.api.context.MortiseException;
import mortise.api.property.Bytes;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class MeshTest {
  private final Mesh square = Meshes.polygon(0, 0, 2, 0, 2, 1, 0, 1);

  @Test
  void anEdgeThatIsSharedCountsOnce() {
    Mesh mesh = Mesh.builder().add(square, new Matrix4d()).face(0, 2, 1).edge(1, 0).build();

    assertThat(Meshes.toArray(mesh.edges())).containsExactly(0, 1, 0, 2, 0, 3, 1, 2, 2, 3);
    assertThat(mesh.edgeCount()).isEqualTo(5);
  }

  @Test
  void aRepeatedCornerMakesNoEdge() {
    MeshBuilder mesh = Mesh.builder();
    mesh.face(mesh.vertex(0, 0, 0), 0, mesh.vertex(1, 0, 0));

    assertThat(Meshes.toArray(mesh.build().edges())).containsExactly(0, 1);
  }

  @Test
  void looseEdgesKeepTheOrderInWhichTheyWereAdded() {
    Mesh mesh = Mesh.builder().add(square, new Matrix4d()).edge(3, 1).edge(0, 2).build();

    assertThat(Meshes.toArray(mesh.looseEdges())).containsExactly(3, 1, 0, 2);
  }

  @Test
  void theNormalPointsToWhereTheCornersRunAnticlockwise() {
    assertThat(square.normal(0).z).isEqualTo(1);
    assertThat(Meshes.polygon(0, 0, 0, 1, 1, 0).normal(0).z).isEqualTo(-1);
  }

  @Test
  void aFaceWithNoAreaHasAZeroNormal() {
    assertThat(Meshes.polygon(0, 0, 1, 0, 2, 0).normal(0).length()).isZero();
  }

  @Test
  void theBoundingBoxFollowsATransform() {
    Mesh moved = square.transformed(new Matrix4d().translation(-5, 1, 3));

    assertThat(moved.min()).isEqualTo(new Vector3d(-5, 1, 3));
    assertThat(moved.max()).isEqualTo(new Vector3d(-3, 2, 3));
  }

  @Test
  void theIdentityTransformGivesTheSameMesh() {
    assertThat(square.transformed(new Matrix4d())).isSameAs(square);
  }

  @Test
  void aMirroredMeshStillPointsOutwards() {
    Mesh mirrored = Primitives.cube(2).transformed(new Matrix4d().scaling(-1, 1, 2));

    assertThat(Meshes.volumeOf(mirrored)).isCloseTo(16, within(1e-9));
  }

  @Test
  void aTransformBeyondSinglePrecisionIsRefused() {
    assertThatThrownBy(() -> square.transformed(new Matrix4d().scaling(1e39)))
        .isInstanceOf(MortiseException.class)
        .hasMessageStartingWith("A vertex cannot be at");
  }

  @Test
  void callersCannotChangeAMesh() {
    square.face(0)[0] = 3;
    square.max().zero();

    assertThat(square.face(0)).containsExactly(0, 1, 2, 3);
    assertThat(square.max()).isEqualTo(new Vector3d(2, 1, 0));
    assertThat(List.of(square.positions(), square.triangles(), square.edges(), square.looseEdges()))
        .allMatch(buffer -> buffer.isReadOnly());
  }

  @Test
  void equalBytesShareOneMesh() {
    Bytes bytes = MeshCodec.encode(Primitives.cube(1.25));
    Mesh first = Mesh.of(bytes);

    assertThat(Mesh.of(MeshCodec.encode(first))).isSameAs(first);
    assertThat(first.toBytes()).isSameAs(bytes);
  }

  @Test
  void noBytesAreTheEmptyMesh() {
    assertThat(Mesh.of(Bytes.EMPTY)).isSameAs(Mesh.EMPTY);
  }
}
