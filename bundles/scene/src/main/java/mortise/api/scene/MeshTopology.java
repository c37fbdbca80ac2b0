package mortise.api.scene;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which vertices the faces and edges of a mesh join. Meshes that differ only in their positions or
 * attributes share one, and with it all that has been worked out from it.
 */
final class MeshTopology {
  /**
   * For each face, the position in {@link #corners} at which it starts. One more entry marks the
   * end of the last face.
   */
  final int[] starts;

  final int[] corners;
  final int[] looseEdges;

  /** The faces at each edge, laid out like the corners of faces. */
  @SuppressWarnings("ArrayRecordComponent")
  private record EdgeFaces(int[] starts, int[] faces) {}

  private volatile @Nullable IntBuffer edges;
  private volatile @Nullable IntBuffer cornerEdges;
  private volatile @Nullable EdgeFaces edgeFaces;

  MeshTopology(int[] starts, int[] corners, int[] looseEdges) {
    this.starts = starts;
    this.corners = corners;
    this.looseEdges = looseEdges;
  }

  int faceCount() {
    return starts.length - 1;
  }

  boolean joinsTheSameAs(MeshTopology other) {
    return equals(other)
        || (Arrays.equals(starts, other.starts)
            && Arrays.equals(corners, other.corners)
            && Arrays.equals(looseEdges, other.looseEdges));
  }

  /** The two vertices of each edge, the lower first. The edges are sorted. */
  int[] edges() {
    IntBuffer known = edges;
    if (known == null) {
      known = IntBuffer.wrap(findEdges());
      edges = known;
    }
    return known.array();
  }

  /** The edge that joins two vertices, or -1. */
  int edgeBetween(int one, int other) {
    int[] ends = edges();
    long wanted = pair(one, other);
    int low = 0;
    int high = ends.length / 2 - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      long found = (long) ends[2 * middle] << 32 | ends[2 * middle + 1];
      if (found == wanted) {
        return middle;
      }
      low = found < wanted ? middle + 1 : low;
      high = found < wanted ? high : middle - 1;
    }
    return -1;
  }

  /** For each corner, the edge to the next corner of its face; -1 if both are at one vertex. */
  int[] cornerEdges() {
    IntBuffer known = cornerEdges;
    if (known == null) {
      known = IntBuffer.allocate(corners.length);
      for (int face = 0; face < faceCount(); face++) {
        for (int corner = starts[face]; corner < starts[face + 1]; corner++) {
          known.put(corner, edgeBetween(corners[corner], corners[next(face, corner)]));
        }
      }
      cornerEdges = known;
    }
    return known.array();
  }

  int[] facesAt(int edge) {
    EdgeFaces known = edgeFaces;
    if (known == null) {
      known = findEdgeFaces();
      edgeFaces = known;
    }
    return Arrays.copyOfRange(known.faces(), known.starts()[edge], known.starts()[edge + 1]);
  }

  int next(int face, int corner) {
    return corner + 1 == starts[face + 1] ? starts[face] : corner + 1;
  }

  /** The number of a face's corners whose vertices are in a set. */
  int cornersIn(int face, BitSet vertices) {
    int count = 0;
    for (int corner = starts[face]; corner < starts[face + 1]; corner++) {
      count += vertices.get(corners[corner]) ? 1 : 0;
    }
    return count;
  }

  private EdgeFaces findEdgeFaces() {
    int[] edgeOf = cornerEdges();
    int[] first = new int[edges().length / 2 + 1];
    IntStream.of(edgeOf).filter(edge -> edge >= 0).forEach(edge -> first[edge + 1]++);
    Arrays.parallelPrefix(first, Integer::sum);
    int[] faces = new int[first[first.length - 1]];
    int[] free = first.clone();
    for (int face = 0; face < faceCount(); face++) {
      for (int corner = starts[face]; corner < starts[face + 1]; corner++) {
        if (edgeOf[corner] >= 0) {
          faces[free[edgeOf[corner]]++] = face;
        }
      }
    }
    return new EdgeFaces(first, faces);
  }

  private int[] findEdges() {
    long[] pairs = new long[corners.length + looseEdges.length / 2];
    for (int face = 0; face < faceCount(); face++) {
      for (int corner = starts[face]; corner < starts[face + 1]; corner++) {
        pairs[corner] = pair(corners[corner], corners[next(face, corner)]);
      }
    }
    for (int at = 0; at < looseEdges.length; at += 2) {
      pairs[corners.length + at / 2] = pair(looseEdges[at], looseEdges[at + 1]);
    }
    Arrays.sort(pairs);
    IntBuffer found = IntBuffer.allocate(2 * pairs.length);
    for (int at = 0; at < pairs.length; at++) {
      if ((at == 0 || pairs[at] != pairs[at - 1]) && (int) (pairs[at] >> 32) != (int) pairs[at]) {
        found.put((int) (pairs[at] >> 32)).put((int) pairs[at]);
      }
    }
    return Arrays.copyOf(found.array(), found.position());
  }

  private static long pair(int one, int other) {
    return (long) Math.min(one, other) << 32 | Math.max(one, other);
  }
}
