package mortise.meshio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mortise.api.context.MortiseException;
import mortise.api.property.Rgba;
import mortise.api.scene.Mesh;
import mortise.api.scene.MeshAttribute;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ObjReaderTest {
  private static final String TRIANGLE = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";

  @TempDir Path folder;

  private final List<String> warnings = new ArrayList<>();

  private List<MeshObject> read(String text) throws IOException {
    return read(text.getBytes(UTF_8));
  }

  private List<MeshObject> read(byte[] content) throws IOException {
    return ObjReader.read(
        Files.write(folder.resolve("model.obj"), content), fraction -> {}, warnings::add);
  }

  private static List<String> materialsOfFaces(MeshObject object) {
    return IntStream.range(0, object.mesh().faceCount())
        .mapToObj(face -> object.materialOf(face).map(MeshObject.Material::name).orElse("none"))
        .toList();
  }

  @Test
  void objectsWithoutANameGetOne() throws IOException {
    assertThat(read(TRIANGLE + "f 1 2 3\no\nf 1 2 3"))
        .extracting(MeshObject::name)
        .containsExactly("model", "Object");
  }

  @Test
  void anObjectWithNoElementsIsLeftOut() throws IOException {
    assertThat(read(TRIANGLE + "o a\no b\nf 1 2 3\no c"))
        .extracting(MeshObject::name)
        .containsExactly("b");
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 500})
  void anObjectHasOnlyTheVerticesThatItUsesInTheOrderOfTheFile(int count) throws IOException {
    String vertices =
        IntStream.rangeClosed(1, count).mapToObj(x -> "v " + x + " 0 0\n").collect(joining());
    Mesh mesh = read(vertices + "f 1 2 3\no b\nf -1 2 4").get(1).mesh();

    assertThat(IntStream.range(0, mesh.vertexCount()).mapToObj(at -> (int) mesh.vertex(at).x))
        .containsExactly(2, 4, count);
    assertThat(mesh.face(0)).containsExactly(2, 0, 1);
  }

  @Test
  void aNegativeVertexNumberCountsBackFromTheLatestVertex() throws IOException {
    Mesh mesh = read(TRIANGLE + "f -1 -2 -3\nv 9 9 9").get(0).mesh();

    assertThat(mesh.vertex(mesh.face(0)[0])).isEqualTo(new Vector3d(0, 1, 0));
  }

  @Test
  void aFaceMayComeBeforeItsVertices() throws IOException {
    assertThat(read("f 3 2 1\n" + TRIANGLE).get(0).mesh().face(0)).containsExactly(2, 1, 0);
  }

  @Test
  void aLineBecomesLooseEdges() throws IOException {
    assertThat(read(TRIANGLE + "l 1 3 2").get(0).mesh().looseEdges())
        .isEqualTo(IntBuffer.wrap(new int[] {0, 2, 2, 1}));
  }

  @Test
  void aFileOfVerticesAloneIsAPointCloud() throws IOException {
    assertThat(read(TRIANGLE + "vn 0 0 1\nvt 0 0\ns off"))
        .extracting(object -> object.mesh().vertexCount())
        .containsExactly(3);
  }

  @Test
  void eachFaceHasTheMaterialThatWasNamedLast() throws IOException {
    String face = "\nf 1 2 3\n";
    List<MeshObject> objects =
        read(TRIANGLE + face + "usemtl a" + face + "usemtl (null)" + face + "usemtl a\no b" + face);

    assertThat(materialsOfFaces(objects.get(0))).containsExactly("none", "a", "none");
    assertThat(materialsOfFaces(objects.get(1))).containsExactly("a");
  }

  @Test
  void aMaterialThatOnlyLinesUseGetsNoSlot() throws IOException {
    assertThat(read(TRIANGLE + "f 1 2 3\nusemtl a\nl 1 2").get(0).materials()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void whatExportersWriteReadsAlikeInAnyEncoding(String encoding) throws IOException {
    Charset charset = Charset.forName(encoding);
    Files.write(
        folder.resolve("my colours.mtl"),
        "newmtl Gr\u00fcn 1\r\n\tKd 0 0.5 0\r\nd 0.25\r\nmap_Kd none.png".getBytes(charset));
    String text =
        """
        v 0 0 0 1
        mtllib C:\\Users\\x\\My Colours.MTL
        o W\u00fcrfel eins
        v\t2,0\t0  0   0.5 0.5 0.5
        v 2 +3e0 \\
          -4 # a corner
        usemtl Gr\u00fcn 1
        f -3//1 -2/7/1 \\\s
         -1/2
        usemtl unknown
        f 1 3 4
        o Line
        v 0 1 0
        l 1 2 4
        """;
    String mark = encoding.equals("UTF-8") ? "\ufeff" : "";

    List<MeshObject> objects = read((mark + text).replace("\n", "\r\n").getBytes(charset));

    assertThat(objects).extracting(MeshObject::name).containsExactly("W\u00fcrfel eins", "Line");
    MeshObject first = objects.get(0);
    assertThat(materialsOfFaces(first)).containsExactly("Gr\u00fcn 1", "unknown");
    assertThat(first.materialOf(0).orElseThrow().color()).isEqualTo(new Rgba(0, 0.5, 0, 0.25));
    assertThat(first.mesh().max().sub(first.mesh().min())).isEqualTo(new Vector3d(2, 3, 4));
    assertThat(objects.get(1).mesh().edgeCount()).isEqualTo(2);
    assertThat(first.materialOf(0).orElseThrow().textures())
        .isEqualTo(Map.of("map_Kd", "none.png"));
    assertThat(warnings)
        .satisfiesExactly(
            warning -> assertThat(warning).contains("colours that only some vertices"),
            warning -> assertThat(warning).contains("normals that are missing"));
  }

  @Test
  void anElementWithTooFewCornersCostsOnlyItself() throws IOException {
    Mesh mesh = read(TRIANGLE + "vt 0.5 0.5\nf -1/-1 -2/-1\nl 1\nf\nf 1 2/-1 3").get(0).mesh();
    assertThat(mesh.face(0)).containsExactly(0, 1, 2);
    assertThat(mesh.attribute(MeshAttribute.UV))
        .contains(FloatBuffer.wrap(new float[] {0, 0, 0.5f, 0.5f, 0, 0}));
    assertThat(warnings)
        .containsExactly("3 faces or lines have too few corners, and were left out.");
  }

  static List<Arguments> damagedFiles() {
    return List.of(
        arguments(
            TRIANGLE + "f 1 2 3\no b\nf 1 2 9",
            "line 6: there is no vertex 9, since the file has 3."),
        arguments(TRIANGLE + "f 0 1 2", "line 4: there is no vertex 0."),
        arguments(TRIANGLE + "f 1 2 -4", "line 4: there is no vertex -4."),
        arguments("v 0 \\\n0 0\nv 1 NaN 0", "line 3: \"NaN\" is no finite number."),
        arguments(TRIANGLE + "v 1 0", "line 4: a number is missing."),
        arguments("<html>", "it has no vertices. Is it an OBJ file?"),
        arguments("", "it is empty."));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("damagedFiles")
  void aDamagedFileIsRefusedWithItsPlace(String text, String message) {
    assertThatThrownBy(() -> read(text)).isInstanceOf(MortiseException.class).hasMessage(message);
  }
}
