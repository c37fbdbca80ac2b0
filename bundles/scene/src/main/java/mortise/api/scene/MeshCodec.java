package mortise.api.scene;

import java.nio.Buffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.api.property.Bytes;

/**
 * Converts a mesh to and from its stored form. That form is a sequence of big-endian numbers of
 * four bytes: the format's version; the numbers of vertices, faces, corners and loose edges; the
 * coordinates; each face's number of corners; the corners' vertices; each face's slot; and the
 * loose edges' vertices. Format 2 goes on with the attributes, up to the end. Each has its domain,
 * its size, the length of its name, the name's UTF-16 units and its values. A mesh with no
 * attributes is written in format 1.
 */
final class MeshCodec {
  private static final int FORMAT = 2;
  private static final int HEADER = 5;
  private static final int MAX_ATTRIBUTE_NUMBERS = 256_000_000;
  private static final List<MeshAttribute.Domain> DOMAINS =
      List.of(MeshAttribute.Domain.VERTEX, MeshAttribute.Domain.FACE, MeshAttribute.Domain.CORNER);

  private MeshCodec() {}

  static Bytes encode(Mesh mesh) {
    requireFewAttributeNumbers(mesh);
    int[] header = {
      mesh.attributes.isEmpty() ? 1 : FORMAT,
      mesh.vertexCount(),
      mesh.faceCount(),
      mesh.corners.length,
      mesh.looseEdges.length / 2
    };
    var parts =
        new ArrayList<Buffer>(List.of(IntBuffer.wrap(header), FloatBuffer.wrap(mesh.positions)));
    for (int[] numbers : List.of(sizesOf(mesh.starts), mesh.corners, mesh.slots, mesh.looseEdges)) {
      parts.add(IntBuffer.wrap(numbers));
    }
    mesh.attributes.forEach(
        (attribute, values) -> {
          int[] kind = {
            DOMAINS.indexOf(attribute.domain()), attribute.size(), attribute.name().length()
          };
          parts.add(IntBuffer.wrap(kind));
          parts.add(IntBuffer.wrap(attribute.name().chars().toArray()));
          parts.add(FloatBuffer.wrap(values));
        });
    return Bytes.join(parts);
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
            && in.remaining() >= 3L * header[1] + 2L * header[2] + header[3] + 2L * header[4]);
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
    var mesh =
        new Mesh(positions, new MeshTopology(starts, corners, edges), slots, new LinkedHashMap<>());
    require(in.hasRemaining() == (header[0] == FORMAT));
    while (in.hasRemaining()) {
      readAttribute(bytes, in, mesh);
    }
    return mesh;
  }

  private static int[] sizesOf(int[] starts) {
    int[] sizes = new int[starts.length - 1];
    for (int face = 0; face < sizes.length; face++) {
      sizes[face] = starts[face + 1] - starts[face];
    }
    return sizes;
  }

  private static void readAttribute(Bytes bytes, IntBuffer in, Mesh mesh) {
    require(in.remaining() >= 3);
    int domain = in.get();
    int size = in.get();
    int nameLength = in.get();
    require(
        domain >= 0
            && domain < DOMAINS.size()
            && size >= 1
            && size <= 16
            && nameLength >= 1
            && nameLength <= 200);
    long length = (long) size * mesh.countOf(DOMAINS.get(domain));
    require(in.remaining() >= nameLength + length);
    var name = new StringBuilder();
    IntStream.of(readInts(in, nameLength)).forEach(unit -> name.append((char) unit));
    float[] values = new float[(int) length];
    bytes.buffer().asFloatBuffer().get(in.position(), values);
    in.position(in.position() + values.length);
    require(IntStream.range(0, values.length).allMatch(at -> Float.isFinite(values[at])));
    mesh.attributes.put(new MeshAttribute(name.toString(), DOMAINS.get(domain), size), values);
  }

  private static void requireFewAttributeNumbers(Mesh mesh) {
    long length =
        mesh.attributes.entrySet().stream()
            .mapToLong(entry -> 3L + entry.getKey().name().length() + entry.getValue().length)
            .sum();
    if (length > MAX_ATTRIBUTE_NUMBERS) {
      throw new MortiseException(
          "The attributes of a mesh may have at most " + MAX_ATTRIBUTE_NUMBERS + " numbers.");
    }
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
