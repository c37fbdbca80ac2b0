package mortise.api.scene;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.api.property.Bytes;

/**
 * Converts a mesh to and from its stored form. That form is a sequence of big-endian numbers of
 * four bytes: the format's version; the numbers of vertices, faces, corners and loose edges; the
 * coordinates; each face's number of corners; the corners' vertices; each face's slot; and the
 * loose edges' vertices.
 */
final class MeshCodec {
  private static final int FORMAT = 1;
  private static final int HEADER = 5;

  private MeshCodec() {}

  static Bytes encode(Mesh mesh) {
    ByteBuffer bytes =
        ByteBuffer.allocate(
            4
                * (HEADER
                    + mesh.positions.length
                    + 2 * mesh.faceCount()
                    + mesh.corners.length
                    + mesh.looseEdges.length));
    IntBuffer out =
        bytes
            .asIntBuffer()
            .put(
                new int[] {
                  FORMAT,
                  mesh.vertexCount(),
                  mesh.faceCount(),
                  mesh.corners.length,
                  mesh.looseEdges.length / 2
                });
    bytes.asFloatBuffer().put(HEADER, mesh.positions);
    out.position(HEADER + mesh.positions.length);
    int[] sizes = new int[mesh.faceCount()];
    for (int face = 0; face < sizes.length; face++) {
      sizes[face] = mesh.cornerCount(face);
    }
    out.put(sizes).put(mesh.corners).put(mesh.slots).put(mesh.looseEdges);
    return Bytes.of(bytes.array());
  }

  static Mesh decode(Bytes bytes) {
    IntBuffer in = bytes.buffer().asIntBuffer();
    require(in.limit() >= HEADER);
    int[] header = readInts(in, HEADER);
    if (header[0] > FORMAT) {
      throw new MortiseException("The mesh is from a newer Mortise.");
    }
    require(
        IntStream.of(header).allMatch(count -> count >= 0)
            && in.remaining() == 3L * header[1] + 2L * header[2] + header[3] + 2L * header[4]);
    float[] positions = new float[3 * header[1]];
    bytes.buffer().asFloatBuffer().get(HEADER, positions);
    int[] sizes = readInts(in.position(HEADER + positions.length), header[2]);
    int[] corners = readInts(in, header[3]);
    int[] slots = readInts(in, header[2]);
    int[] edges = readInts(in, 2 * header[4]);
    require(
        IntStream.of(sizes).allMatch(size -> size >= 3)
            && IntStream.of(sizes).asLongStream().sum() == corners.length);
    require(
        Stream.of(corners, edges)
            .flatMapToInt(IntStream::of)
            .allMatch(vertex -> vertex >= 0 && vertex < header[1]));
    require(
        IntStream.of(slots).allMatch(slot -> slot >= 0)
            && IntStream.range(0, positions.length).allMatch(at -> Float.isFinite(positions[at])));
    int[] starts = new int[sizes.length + 1];
    for (int face = 0; face < sizes.length; face++) {
      starts[face + 1] = starts[face] + sizes[face];
    }
    return new Mesh(positions, starts, corners, slots, edges);
  }

  private static int[] readInts(IntBuffer in, int count) {
    int[] numbers = new int[count];
    in.get(numbers);
    return numbers;
  }

  private static void require(boolean valid) {
    if (!valid) {
      throw new MortiseException("The mesh is damaged.");
    }
  }
}
