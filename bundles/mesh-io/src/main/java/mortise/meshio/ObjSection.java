package mortise.meshio;

import java.util.ArrayList;
import java.util.List;
import mortise.api.context.MortiseException;

/** What some lines of an OBJ file say, read with no knowledge of the lines before them. */
final class ObjSection {
  /** The most objects in a file. */
  static final int MAX_OBJECTS = 100_000;

  /** A line that names something, and how many elements and corners come before it. */
  record Statement(String keyword, String name, int element, int corner) {}

  /** Each coordinate as the bits of its float. */
  final IntList positions = new IntList();

  /** The number of each face's corners, or the negative of a line's. */
  final IntList elements = new IntList();

  /**
   * Their vertices, counted through the whole file once it is {@linkplain #resolveCorners placed}.
   */
  final IntList corners = new IntList();

  final List<Statement> statements = new ArrayList<>();

  private final boolean first;

  /** The corners that count back from the latest vertex. */
  private final IntList relativeCorners = new IntList();

  private int objects;
  private int highest = -1;
  private int highestLine;

  /** Reads all of the words. The lines in its errors count from the section's start. */
  ObjSection(MeshTokenizer tokens, boolean first) {
    this.first = first;
    while (tokens.nextLine()) {
      readLine(tokens);
    }
    List.of(positions, elements, corners).forEach(IntList::trim);
  }

  int vertexCount() {
    return positions.size() / 3;
  }

  int objectCount() {
    return objects;
  }

  /**
   * Takes its place after some of a file's vertices.
   *
   * @throws MortiseException if a corner has none of them
   */
  void resolveCorners(int before, int all) {
    if (highest >= all) {
      throw new MortiseException(
          "line "
              + highestLine
              + ": there is no vertex "
              + (highest + 1)
              + ", since the file has "
              + all
              + ".");
    }
    for (int at = 0; at < relativeCorners.size(); at++) {
      int vertex = before + corners.get(relativeCorners.get(at));
      if (vertex < 0) {
        throw new MortiseException("a corner lies before the first vertex.");
      }
      corners.set(relativeCorners.get(at), vertex);
    }
  }

  private void readLine(MeshTokenizer tokens) {
    if (tokens.skipLetter('v')) {
      readVertex(tokens);
    } else if (tokens.skipLetter('f')) {
      readElement(tokens, true);
    } else {
      String keyword = tokens.keyword();
      switch (keyword) {
        case "v" -> readVertex(tokens);
        case "f", "l" -> readElement(tokens, keyword.equals("f"));
        case "o", "usemtl", "mtllib" -> readStatement(tokens, keyword);
        default -> {}
      }
    }
  }

  private void readVertex(MeshTokenizer tokens) {
    for (int axis = 0; axis < 3; axis++) {
      positions.add(Float.floatToRawIntBits((float) tokens.number()));
    }
  }

  private void readStatement(MeshTokenizer tokens, String keyword) {
    String name = tokens.restOfLine();
    if (keyword.equals("o") && ++objects > MAX_OBJECTS) {
      throw tokens.failure("there are more objects than the limit of " + MAX_OBJECTS);
    }
    statements.add(new Statement(keyword, name, elements.size(), corners.size()));
  }

  private void readElement(MeshTokenizer tokens, boolean face) {
    int count = 0;
    for (; tokens.hasWord(); count++) {
      corners.add(nextCorner(tokens));
    }
    if (count < (face ? 3 : 2)) {
      throw tokens.failure(face ? "a face needs three corners or more" : "a line needs two ends");
    }
    elements.add(face ? count : -count);
  }

  private int nextCorner(MeshTokenizer tokens) {
    int number = tokens.vertexNumber();
    if (number > 0) {
      if (number - 1 > highest) {
        highest = number - 1;
        highestLine = tokens.line();
      }
      return number - 1;
    }
    if (number == 0 || (first && vertexCount() + number < 0)) {
      throw tokens.failure("there is no vertex " + number);
    }
    relativeCorners.add(corners.size());
    return vertexCount() + number;
  }
}
