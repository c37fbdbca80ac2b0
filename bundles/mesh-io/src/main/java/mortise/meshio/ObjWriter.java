package mortise.meshio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import mortise.api.property.Rgba;
import mortise.api.scene.Mesh;
import mortise.api.scene.MeshAttribute;

/** Writes Wavefront OBJ, and MTL for its materials. */
final class ObjWriter {
  /** The material name that several programs use to switch back to faces with no material. */
  static final String NO_MATERIAL = "(null)";

  private final StringBuilder text = new StringBuilder(SideFiles.HEADER);
  private final Map<MeshObject.Material, String> names = new LinkedHashMap<>();
  private String material = NO_MATERIAL;
  private int firstVertex = 1;
  private int smooth;
  private final ObjValueLines uvs = new ObjValueLines(MeshAttribute.UV, "vt");
  private final ObjValueLines normals = new ObjValueLines(MeshAttribute.NORMAL, "vn");

  private ObjWriter() {}

  /**
   * Returns the content of each file by its path. There is an MTL file only if a face has a
   * material.
   */
  static Map<Path, byte[]> write(List<MeshObject> objects, Path file, DoubleConsumer progress) {
    var writer = new ObjWriter();
    var files = new LinkedHashMap<Path, byte[]>();
    long total = objects.stream().mapToLong(object -> object.mesh().faceCount() + 1).sum();
    long done = 0;
    for (MeshObject object : objects) {
      long before = done;
      writer.add(object, face -> progress.accept((double) (before + face) / total));
      done += object.mesh().faceCount() + 1;
    }
    if (!writer.names.isEmpty()) {
      String library = MeshFiles.stemOf(file) + ".mtl";
      writer.text.insert(writer.text.indexOf("\n") + 1, "mtllib " + oneLine(library) + "\n");
      files.put(
          file.resolveSibling(library), (SideFiles.HEADER + writer.library()).getBytes(UTF_8));
    }
    files.put(file, writer.text.toString().getBytes(UTF_8));
    return files;
  }

  /**
   * Returns the shortest text that reads back as the same float. It has no exponent, since some
   * programs cannot read one.
   */
  static String number(double value) {
    String plain = Float.toString((float) value + 0f);
    return plain.contains("E") ? new BigDecimal(plain).stripTrailingZeros().toPlainString() : plain;
  }

  static String oneLine(String name) {
    return name.replaceAll("\\p{Cc}|\\R|\\\\(?=\\s*$)", "_").strip();
  }

  private void add(MeshObject object, IntConsumer progress) {
    Mesh mesh = object.mesh();
    text.append("o ").append(oneLine(object.name())).append('\n');
    addVertices(mesh);
    int[] uvNumbers = uvs.append(mesh, text);
    int[] normalNumbers = normals.append(mesh, text);
    FloatBuffer groups = mesh.attribute(MeshAttribute.SMOOTH).orElse(null);
    for (int face = 0; face < mesh.faceCount(); face++) {
      if (face % 4096 == 0) {
        progress.accept(face);
      }
      String own = object.materialOf(face).map(this::nameOf).orElse(NO_MATERIAL);
      // Some readers forget the material at each object.
      if (!own.equals(material) || (face == 0 && !own.equals(NO_MATERIAL))) {
        text.append("usemtl ").append(own).append('\n');
        material = own;
      }
      int group = groups == null || groups.get(face) == 0 ? 0 : Math.max(1, (int) groups.get(face));
      // Some readers forget the smoothing group at each object too.
      if (group != smooth || (face == 0 && group != 0)) {
        text.append("s ").append(group == 0 ? "off" : String.valueOf(group)).append('\n');
        smooth = group;
      }
      addFace(mesh, face, uvNumbers, normalNumbers);
    }
    for (IntBuffer edges = mesh.looseEdges(); edges.hasRemaining(); ) {
      text.append("l ")
          .append(firstVertex + edges.get())
          .append(' ')
          .append(firstVertex + edges.get())
          .append('\n');
    }
    firstVertex += mesh.vertexCount();
  }

  private void addVertices(Mesh mesh) {
    FloatBuffer colors = mesh.attribute(MeshAttribute.COLOR).orElse(null);
    for (FloatBuffer positions = mesh.positions(); positions.hasRemaining(); ) {
      text.append('v');
      for (int part = 0; part < (colors == null ? 3 : 6); part++) {
        text.append(' ').append(number(part < 3 ? positions.get() : requireNonNull(colors).get()));
      }
      text.append('\n');
    }
  }

  /**
   * A face has normals only if all its corners do, since many readers expect the corners of a face
   * to be alike.
   */
  private void addFace(Mesh mesh, int face, int[] uvNumbers, int[] normalNumbers) {
    int corner = mesh.firstCorner(face);
    boolean hasNormals =
        normalNumbers.length > 0
            && Arrays.stream(normalNumbers, corner, corner + mesh.cornerCount(face))
                .allMatch(number -> number > 0);
    text.append('f');
    for (int vertex : mesh.face(face)) {
      text.append(' ').append(firstVertex + vertex);
      if (uvNumbers.length > 0) {
        text.append('/').append(uvNumbers[corner]);
      }
      if (hasNormals) {
        text.append(uvNumbers.length > 0 ? "/" : "//").append(normalNumbers[corner]);
      }
      corner++;
    }
    text.append('\n');
  }

  private String nameOf(MeshObject.Material used) {
    return names.computeIfAbsent(
        used,
        added ->
            Stream.iterate(oneLine(added.name()), name -> name + "_")
                .filter(
                    name ->
                        !name.isEmpty() && !name.equals(NO_MATERIAL) && !names.containsValue(name))
                .findFirst()
                .orElseThrow());
  }

  private String library() {
    return names.entrySet().stream()
        .map(
            entry -> {
              Rgba color = entry.getKey().color();
              return "newmtl "
                  + entry.getValue()
                  + "\nKd "
                  + number(color.red())
                  + " "
                  + number(color.green())
                  + " "
                  + number(color.blue())
                  + "\nd "
                  + number(color.alpha())
                  + "\n"
                  + entry.getKey().textures().entrySet().stream()
                      .filter(
                          texture ->
                              MtlReader.TEXTURE.matcher(texture.getKey()).matches()
                                  && !texture.getValue().isBlank())
                      .map(texture -> texture.getKey() + " " + oneLine(texture.getValue()) + "\n")
                      .collect(joining());
            })
        .collect(joining("\n"));
  }
}
