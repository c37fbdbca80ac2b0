package mortise.meshio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mortise.api.property.Rgba;
import mortise.api.scene.Mesh;
import mortise.api.scene.MeshBuilder;
import mortise.api.scene.Primitives;
import org.joml.Matrix4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObjWriterTest {
  private static final Path OBJ = Path.of("my scene.obj");
  private static final Path MTL = Path.of("my scene.mtl");
  private static final Rgba BLUE = new Rgba(0.25, 0.5, 1);

  private static MeshObject triangle(String name, MeshObject.Material... materials) {
    MeshBuilder mesh = Mesh.builder();
    mesh.face(mesh.vertex(0, 0, 0), mesh.vertex(1, 0, 0), mesh.vertex(0, 1, 0));
    return new MeshObject(name, mesh.build(), Stream.of(materials).map(Optional::of).toList());
  }

  private static Map<Path, byte[]> write(MeshObject... objects) {
    return ObjWriter.write(List.of(objects), OBJ, fraction -> {});
  }

  private static Stream<String> linesOf(byte[] content, String start) {
    return new String(content, UTF_8).lines().filter(line -> line.startsWith(start));
  }

  @Test
  void anObjectWithoutMaterialsMakesOneFile() {
    Map<Path, byte[]> files = write(triangle("a"));

    assertThat(files).containsOnlyKeys(OBJ);
    assertThat(files.get(OBJ))
        .asString(UTF_8)
        .isEqualTo("# Mortise\no a\nv 0.0 0.0 0.0\nv 1.0 0.0 0.0\nv 0.0 1.0 0.0\nf 1 2 3\n");
  }

  @Test
  void verticesAreNumberedThroughTheWholeFile() {
    assertThat(linesOf(write(triangle("a"), triangle("b")).get(OBJ), "f"))
        .containsExactly("f 1 2 3", "f 4 5 6");
  }

  @Test
  void coloursGoIntoALibrary() {
    Map<Path, byte[]> files = write(triangle("a", new MeshObject.Material("Sky", BLUE)));

    assertThat(files.keySet()).containsExactly(MTL, OBJ);
    assertThat(files.get(MTL))
        .asString(UTF_8)
        .isEqualTo("# Mortise\nnewmtl Sky\nKd 0.25 0.5 1.0\nd 1.0\n");
    assertThat(files.get(OBJ)).asString(UTF_8).startsWith("# Mortise\nmtllib my scene.mtl\n");
  }

  @Test
  void eachObjectStatesItsMaterialAgain() {
    var sky = new MeshObject.Material("Sky", BLUE);
    byte[] obj = write(triangle("a", sky), triangle("b", sky), triangle("c")).get(OBJ);

    assertThat(linesOf(obj, "usemtl")).containsExactly("usemtl Sky", "usemtl Sky", "usemtl (null)");
  }

  @Test
  void materialNamesAreMadeUnique() {
    MeshObject[] objects =
        Stream.of("a_b", "a\nb", "", "(null)")
            .map(name -> triangle("x", new MeshObject.Material(name, BLUE)))
            .toArray(MeshObject[]::new);

    assertThat(linesOf(write(objects).get(MTL), "newmtl"))
        .containsExactly("newmtl a_b", "newmtl a_b_", "newmtl _", "newmtl (null)_");
  }

  @Test
  void aNameCannotBreakOrContinueItsLine() {
    assertThat(linesOf(write(triangle("x\nv 9 9 9\\")).get(OBJ), "o"))
        .containsExactly("o x_v 9 9 9_");
  }

  @ParameterizedTest
  @CsvSource({"0.1, 0.1", "-0.0, 0.0", "1e-5, 0.00001", "-2.5e7, -25000000"})
  void numbersAreWrittenWithoutAnExponent(double number, String text) {
    assertThat(ObjWriter.number(number)).isEqualTo(text);
  }

  @Test
  void writtenFilesReadBackTheSame(@TempDir Path folder) throws IOException {
    Mesh mesh =
        Mesh.builder()
            .add(Primitives.uvSphere(9, 5, 1e-3), new Matrix4d())
            .slot(1)
            .face(0, 3, 7)
            .edge(5, 1)
            .build();
    var sphere =
        new MeshObject(
            "Gr\u00fcn 1",
            mesh,
            List.of(Optional.of(new MeshObject.Material("Sky", BLUE)), Optional.empty()));
    for (Map.Entry<Path, byte[]> file : write(triangle("a"), sphere).entrySet()) {
      Files.write(folder.resolve(file.getKey()), file.getValue());
    }

    MeshObject read = ObjReader.read(folder.resolve(OBJ), fraction -> {}, warning -> {}).get(1);

    assertThat(read.name()).isEqualTo(sphere.name());
    assertThat(read.mesh().toBytes()).isEqualTo(mesh.toBytes());
    assertThat(read.materials()).isEqualTo(sphere.materials());
  }
}
