package mortise.meshio;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import mortise.api.context.MortiseException;
import mortise.api.scene.MeshAttribute;
import org.jspecify.annotations.Nullable;

/**
 * The parsed content of consecutive lines of an OBJ file. A section is parsed without the lines
 * before it, so that several can be parsed at once. An element is a face or a line, and a corner is
 * an element's reference to a vertex.
 */
final class ObjSection {
  /** The largest number of objects that a file may have. */
  static final int MAX_OBJECTS = 100_000;

  /**
   * An {@code o}, {@code s}, {@code usemtl} or {@code mtllib} statement.
   *
   * @param element the number of the section's elements that come before the statement
   * @param corner the number of the section's corners that come before the statement
   */
  record Statement(String keyword, String name, int element, int corner) {}

  /** The x, y and z of each vertex, stored as the bits of a float. */
  final IntList positions = new IntList();

  /** The number of corners of each element: positive for a face, and negative for a line. */
  final IntList elements = new IntList();

  /**
   * The vertex of each corner. After {@link #resolveCorners}, each is an index into the vertices of
   * the whole file.
   */
  final IntList corners = new IntList();

  final List<Statement> statements = new ArrayList<>();

  /**
   * The red, green and blue of each vertex up to the last that has a colour, as floats. They are
   * NaN for a vertex with none.
   */
  final IntList colors = new IntList();

  final ObjCornerValues uvs = new ObjCornerValues(MeshAttribute.UV);
  final ObjCornerValues normals = new ObjCornerValues(MeshAttribute.NORMAL);

  /** The first few keywords of the lines that were not read. */
  final Set<String> passedOver = new LinkedHashSet<>();

  /** The number of faces and lines that were left out because they have too few corners. */
  int degenerate;

  /** Whether a name may have been read in the wrong encoding. */
  final boolean hasDoubtfulText;

  private final boolean first;

  /**
   * The positions in {@link #corners} of the negative vertex numbers, which count back from the
   * latest vertex and so depend on the earlier sections.
   */
  private final IntList relativeCorners = new IntList();

  private int objects;
  private int highest = -1;
  private int highestLine;

  /**
   * Parses all lines of the text. Line numbers in errors count from the section's start.
   *
   * @param first whether this section starts the file
   * @param similar a section that probably has about as many vertices and elements, or null
   */
  ObjSection(MeshTokenizer tokens, boolean first, @Nullable ObjSection similar) {
    this.first = first;
    if (similar != null) {
      positions.reserveLike(similar.positions);
      elements.reserveLike(similar.elements);
      corners.reserveLike(similar.corners);
    }
    var plain = new ObjPlainLines(tokens);
    while (tokens.nextLine()) {
      if (!readPlainLines(plain, tokens.text[tokens.position()])) {
        readLine(tokens);
      }
    }
    hasDoubtfulText = tokens.hasDoubtfulText();
    List.of(positions, elements, corners).forEach(IntList::trim);
  }

  int vertexCount() {
    return positions.size() / 3;
  }

  int objectCount() {
    return objects;
  }

  /**
   * Turns the relative corners into indices into the vertices of the whole file.
   *
   * @param before the number of vertices in the earlier sections
   * @param all the number of vertices in the file
   * @throws MortiseException if a corner refers to a vertex that the file does not have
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

  /** Reads a run of plain lines, and returns whether there was one. */
  private boolean readPlainLines(ObjPlainLines plain, byte letter) {
    if (letter == 'v' && plain.readVertices() > 0) {
      positions.addAll(plain.numbers, plain.numberCount);
      return true;
    }
    int faces = letter == 'f' ? plain.readFaces() : 0;
    if (faces > 0) {
      elements.addAll(plain.sizes, faces);
      corners.addAll(plain.numbers, plain.numberCount);
      if (plain.highest > highest) {
        highest = plain.highest;
        highestLine = plain.highestLine;
      }
    }
    return faces > 0;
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
        case "vt" -> uvs.readValue(tokens);
        case "vn" -> normals.readValue(tokens);
        case "o", "s", "usemtl", "mtllib" -> readStatement(tokens, keyword);
        default -> PassedOver.note(passedOver, keyword);
      }
    }
  }

  private void readVertex(MeshTokenizer tokens) {
    for (int axis = 0; axis < 3; axis++) {
      positions.addFloat(tokens.number());
    }
    if (tokens.hasWord()) {
      readColor(tokens);
    }
  }

  /** Three more numbers after a position are a colour. One alone is a weight for curves. */
  private void readColor(MeshTokenizer tokens) {
    double red = tokens.numberOrNaN();
    if (!tokens.hasWord()) {
      if (red != 1) {
        passedOver.add(PassedOver.WEIGHTS);
      }
      return;
    }
    colors.padTo(positions.size() - 3, Float.floatToRawIntBits(Float.NaN));
    colors.addFloat(red);
    colors.addFloat(tokens.numberOrNaN());
    colors.addFloat(tokens.numberOrNaN());
  }

  private void readStatement(MeshTokenizer tokens, String keyword) {
    String name = tokens.restOfLine();
    if (keyword.equals("o") && ++objects > MAX_OBJECTS) {
      throw tokens.failure("there are more objects than the limit of " + MAX_OBJECTS);
    }
    statements.add(new Statement(keyword, name, elements.size(), corners.size()));
  }

  private void readElement(MeshTokenizer tokens, boolean face) {
    int relativeBefore = relativeCorners.size();
    int count = 0;
    for (; tokens.hasWord(); count++) {
      corners.add(nextCorner(tokens));
      uvs.set(corners.size() - 1, tokens.uvNumber());
      normals.set(corners.size() - 1, tokens.normalNumber());
    }
    if (count < (face ? 3 : 2)) {
      degenerate++;
      corners.cutTo(corners.size() - count);
      uvs.cutTo(corners.size());
      normals.cutTo(corners.size());
      relativeCorners.cutTo(relativeBefore);
      return;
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
