package example.ply;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import mortise.api.context.Progress;
import mortise.api.scene.Mesh;

/** Writes a mesh's vertices, faces and loose edges as a PLY file. */
final class PlyWriter {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final ByteBuffer number = ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN);
  private final boolean asText;
  private String separator = "";

  private PlyWriter(boolean asText) {
    this.asText = asText;
  }

  static byte[] write(Mesh mesh, PlyFiles.Encoding encoding, Progress progress) {
    var out = new PlyWriter(encoding == PlyFiles.Encoding.ASCII);
    // Most programs expect a face's number of corners to be one byte.
    boolean smallFaces =
        IntStream.range(0, mesh.faceCount()).allMatch(face -> mesh.cornerCount(face) < 256);
    IntBuffer edges = mesh.looseEdges();
    out.text("ply\nformat " + (out.asText ? "ascii" : "binary_little_endian") + " 1.0\n");
    out.text(
        "element vertex "
            + mesh.vertexCount()
            + "\nproperty float x\nproperty float y\nproperty float z\n");
    out.text(
        "element face "
            + mesh.faceCount()
            + "\nproperty list "
            + (smallFaces ? "uchar" : "int")
            + " int vertex_indices\n");
    if (edges.hasRemaining()) {
      out.text(
          "element edge " + edges.limit() / 2 + "\nproperty int vertex1\nproperty int vertex2\n");
    }
    out.text("end_header\n");
    FloatBuffer positions = mesh.positions();
    double rows = mesh.vertexCount() + mesh.faceCount();
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      out.real(positions.get()).real(positions.get()).real(positions.get()).endRow();
      progress.report(vertex / rows);
    }
    for (int face = 0; face < mesh.faceCount(); face++) {
      out.whole(mesh.cornerCount(face), smallFaces ? 1 : 4);
      IntStream.of(mesh.face(face)).forEach(corner -> out.whole(corner, 4));
      out.endRow();
      progress.report((mesh.vertexCount() + face) / rows);
    }
    while (edges.hasRemaining()) {
      out.whole(edges.get(), 4).whole(edges.get(), 4).endRow();
    }
    return out.bytes.toByteArray();
  }

  private PlyWriter real(float value) {
    return asText ? word(Float.toString(value)) : whole(Float.floatToIntBits(value), 4);
  }

  private PlyWriter whole(int value, int size) {
    if (asText) {
      return word(Integer.toString(value));
    }
    bytes.write(number.putInt(0, value).array(), 0, size);
    return this;
  }

  private PlyWriter word(String word) {
    text(separator + word);
    separator = " ";
    return this;
  }

  private void endRow() {
    text(asText ? "\n" : "");
    separator = "";
  }

  private void text(String text) {
    bytes.writeBytes(text.getBytes(StandardCharsets.US_ASCII));
  }
}
