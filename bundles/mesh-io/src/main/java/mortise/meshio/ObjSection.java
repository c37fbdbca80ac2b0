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
  final Ints positions = new Ints();

  /** The number of each face's corners, or the negative of a line's. */
  final Ints elements = new Ints();

  /** Their vertices, counted through the whole file once it is {@linkplain #place placed}. */
  final Ints corners = new Ints();

  final List<Statement> statements = new ArrayList<>();

  private final boolean first;

  /** The corners that count back from the latest vertex. */
  private final Ints relative = new Ints();

  private int objects;
  private int highest = -1;
  private int highestLine;

  /** Reads all of the words. The lines in its errors count from the section's start. */
  ObjSection(Words words, boolean first) {
    this.first = first;
    while (words.nextLine()) {
      readLine(words);
    }
    List.of(positions, elements, corners).forEach(Ints::trim);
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
  void place(int before, int all) {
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
    for (int at = 0; at < relative.size(); at++) {
      int vertex = before + corners.get(relative.get(at));
      if (vertex < 0) {
        throw new MortiseException("a corner lies before the first vertex.");
      }
      corners.set(relative.get(at), vertex);
    }
  }

  private void readLine(Words words) {
    if (words.take('v')) {
      readVertex(words);
    } else if (words.take('f')) {
      readElement(words, true);
    } else {
      String keyword = words.keyword();
      switch (keyword) {
        case "v" -> readVertex(words);
        case "f", "l" -> readElement(words, keyword.equals("f"));
        case "o", "usemtl", "mtllib" -> readStatement(words, keyword);
        default -> {}
      }
    }
  }

  private void readVertex(Words words) {
    for (int axis = 0; axis < 3; axis++) {
      positions.add(Float.floatToRawIntBits((float) words.number()));
    }
  }

  private void readStatement(Words words, String keyword) {
    String name = words.rest();
    if (keyword.equals("o") && ++objects > MAX_OBJECTS) {
      throw words.failure("there are more objects than the limit of " + MAX_OBJECTS);
    }
    statements.add(new Statement(keyword, name, elements.size(), corners.size()));
  }

  private void readElement(Words words, boolean face) {
    int count = 0;
    for (; words.hasWord(); count++) {
      corners.add(nextCorner(words));
    }
    if (count < (face ? 3 : 2)) {
      throw words.failure(face ? "a face needs three corners or more" : "a line needs two ends");
    }
    elements.add(face ? count : -count);
  }

  private int nextCorner(Words words) {
    int number = words.corner();
    if (number > 0) {
      if (number - 1 > highest) {
        highest = number - 1;
        highestLine = words.line();
      }
      return number - 1;
    }
    if (number == 0 || (first && vertexCount() + number < 0)) {
      throw words.failure("there is no vertex " + number);
    }
    relative.add(corners.size());
    return vertexCount() + number;
  }
}
