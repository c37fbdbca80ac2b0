package mortise.api.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import mortise.api.property.Bytes;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class MeshAttributeTest {
  private static final MeshAttribute WEAR =
      new MeshAttribute("w\u00e9ar", MeshAttribute.Domain.FACE, 2);

  /** A square whose corners have their position as texture coordinates, and a leaning normal. */
  private static Mesh square() {
    MeshBuilder mesh = Mesh.builder();
    mesh.face(
        mesh.vertex(0, 0, 0), mesh.vertex(1, 0, 0), mesh.vertex(1, 1, 0), mesh.vertex(0, 1, 0));
    IntStream.range(0, 4).forEach(corner -> mesh.set(MeshAttribute.NORMAL, corner, 0.6, 0, 0.8));
    return mesh.set(WEAR, 0, 7, 8)
        .set(MeshAttribute.COLOR, 1, 1, 0, 0)
        .build()
        .with(MeshAttribute.UV, new float[] {0, 0, 1, 0, 1, 1, 0, 1});
  }

  private static float[] valuesOf(Mesh mesh, MeshAttribute attribute) {
    FloatBuffer values = mesh.attribute(attribute).orElseThrow();
    float[] all = new float[values.limit()];
    values.get(all);
    return all;
  }

  @Test
  void attributesAreStoredAndDamageToThemIsRefused() {
    Bytes stored = MeshCodec.encode(square());
    Mesh read = MeshCodec.decode(stored);
    assertThat(read.attributes()).isEqualTo(square().attributes());
    read.attributes()
        .forEach(
            attribute ->
                assertThat(read.attribute(attribute)).isEqualTo(square().attribute(attribute)));
    assertThat(stored.buffer().getInt()).isEqualTo(2);
    byte[] cut = new byte[stored.size() - 4];
    stored.buffer().get(cut);
    assertThatThrownBy(() -> MeshCodec.decode(Bytes.of(cut))).hasMessage("The mesh is damaged.");
  }

  @Test
  void aMirroredCornerKeepsItsValuesAndItsNormalIsMirrored() {
    Mesh mirrored = square().transformed(new Matrix4d().scale(-1, 1, 1));
    assertThat(mirrored.face(0)).containsExactly(3, 2, 1, 0);
    assertThat(valuesOf(mirrored, MeshAttribute.UV)).containsExactly(0, 1, 1, 1, 1, 0, 0, 0);
    assertThat(valuesOf(mirrored, MeshAttribute.NORMAL)).startsWith(-0.6f, 0, 0.8f);
  }

  @Test
  void storedNormalsTurnWithTheFaceWhenSomeVerticesMove() {
    Mesh raised = square().transformed(new Matrix4d().rotateX(Math.PI / 2), new int[] {2, 3});
    assertThat(Arrays.copyOf(valuesOf(raised, MeshAttribute.NORMAL), 3))
        .containsExactly(new float[] {0.6f, -0.8f, 0}, within(1e-6f));
  }

  @Test
  void elementsWithNoValueGetTheDefault() {
    Mesh both = Primitives.cube(2).toBuilder().add(square(), new Matrix4d()).build();
    assertThat(valuesOf(both, WEAR)).hasSize(14).startsWith(0, 0).endsWith(7, 8);
    assertThat(valuesOf(both, MeshAttribute.COLOR))
        .startsWith(1, 1, 1)
        .endsWith(1, 0, 0, 1, 1, 1, 1, 1, 1);
    assertThatThrownBy(() -> both.with(WEAR, new float[3]))
        .hasMessageContaining("needs 14 finite numbers");
    assertThatThrownBy(() -> both.toBuilder().set(WEAR, 7, 1, 2))
        .hasMessage("There is no face 7: the mesh has 7.");
  }

  @Test
  void smoothFacesShareTheNormalOfTheirVertex() {
    Mesh cube = Primitives.cube(2).with(MeshAttribute.SMOOTH, new float[] {1, 1, 1, 1, 1, 1});
    FloatBuffer normals = cube.cornerNormals();
    assertThat(
            new Vector3d(normals.get(), normals.get(), normals.get())
                .distance(cube.vertex(cube.face(0)[0]).normalize()))
        .isLessThan(1e-6);
  }

  @Test
  void aMeshAnswersQuestions() {
    Mesh box = Primitives.cube(2).transformed(new Matrix4d().translation(5, 0, 0).scale(1, 2, 3));
    assertThat(box.volume()).isCloseTo(48, within(1e-9));
    assertThat(box.area()).isCloseTo(88, within(1e-9));
    assertThat(IntStream.range(0, 12).mapToObj(box::facesAt)).allMatch(faces -> faces.length == 2);
    assertThat(square().center(0)).isEqualTo(new Vector3d(0.5, 0.5, 0));
    assertThat(square().facesAt(square().edgeBetween(3, 0))).containsExactly(0);
    assertThat(square().edgeBetween(0, 2)).isEqualTo(-1);
  }

  @Test
  void movingVerticesGivesTheTrianglesThatANewMeshWouldHave() {
    var random = new Random(1);
    Mesh mesh = Primitives.cone(7, 1, 0.5, 2);
    for (int round = 0; round < 50; round++) {
      assertThat(mesh.triangles()).isEqualTo(mesh.toBuilder().build().triangles());
      mesh =
          mesh.transformed(
              new Matrix4d().translation(random.nextGaussian(), random.nextGaussian(), 0),
              new int[] {random.nextInt(14)});
    }
  }
}
