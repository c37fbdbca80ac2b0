package mortise.meshio;

/**
 * Reads runs of the lines that make up most of a large OBJ file: vertices such as {@code v 1 -2.5
 * 3}, and faces such as {@code f 1 2 3}. A run ends before any other line, which is left to the
 * {@link MeshTokenizer}, as are all errors.
 *
 * <p>Most of a first import runs before the optimising compiler has inlined anything. So the
 * methods that read a number are small and call no others.
 */
final class ObjPlainLines {
  private static final int NOT_PLAIN = -1;
  private static final int MAX_LINES = 512;
  private static final int MAX_CORNERS = 8;

  /**
   * The coordinates of the last run's vertices as the bits of floats, or the corners of its faces.
   */
  final int[] numbers = new int[MAX_LINES * MAX_CORNERS];

  /** The number of corners of each face of the last run. */
  final int[] sizes = new int[MAX_LINES];

  /** How many of the {@link #numbers} the last run has. */
  int numberCount;

  /** The highest corner of the last run of faces. */
  int highest;

  /** The number of the first line that has the {@link #highest} corner. */
  int highestLine;

  private final MeshTokenizer tokens;
  private final byte[] text;

  /** A line that starts before this position has a line break, at which all reading stops. */
  private final int lastLineBreak;

  ObjPlainLines(MeshTokenizer tokens) {
    this.tokens = tokens;
    this.text = tokens.text;
    this.lastLineBreak = tokens.endOfLastLine();
  }

  /** Reads the vertices from the tokenizer's line on, and returns their number, which may be 0. */
  int readVertices() {
    int most = Math.min(MAX_LINES, tokens.linesUntilReport());
    int lines = 0;
    int lineBreak = 0;
    for (int at = tokens.position();
        lines < most && at < lastLineBreak && text[at] == 'v';
        lines++) {
      at++;
      int axis = 0;
      for (; axis < 3 && at != NOT_PLAIN && text[at] == ' '; axis++) {
        at = readCoordinate(at + 1, 3 * lines + axis);
      }
      if (axis < 3 || !isLineBreak(at)) {
        break;
      }
      lineBreak = at;
      at = startOfLineAfter(at);
    }
    numberCount = 3 * lines;
    return skip(lines, lineBreak);
  }

  /** Reads the faces from the tokenizer's line on, and returns their number, which may be 0. */
  int readFaces() {
    int most = Math.min(MAX_LINES, tokens.linesUntilReport());
    int lines = 0;
    int lineBreak = 0;
    numberCount = 0;
    highest = -1;
    for (int at = tokens.position();
        lines < most && at < lastLineBreak && text[at] == 'f';
        lines++) {
      at++;
      int count = 0;
      int largest = 0;
      for (; count < MAX_CORNERS && at != NOT_PLAIN && text[at] == ' '; count++) {
        at = readCorner(at + 1, numberCount + count);
        largest = Math.max(largest, numbers[numberCount + count]);
      }
      if (count < 3 || !isLineBreak(at)) {
        break;
      }
      if (largest > highest) {
        highest = largest;
        highestLine = tokens.line() + lines;
      }
      sizes[lines] = count;
      numberCount += count;
      lineBreak = at;
      at = startOfLineAfter(at);
    }
    return skip(lines, lineBreak);
  }

  private int skip(int lines, int lineBreak) {
    if (lines > 0) {
      tokens.skipLines(lines, lineBreak);
    }
    return lines;
  }

  private boolean isLineBreak(int at) {
    return at != NOT_PLAIN && (text[at] == '\n' || text[at] == '\r');
  }

  private int startOfLineAfter(int lineBreak) {
    return text[lineBreak] == '\r' && lineBreak < lastLineBreak && text[lineBreak + 1] == '\n'
        ? lineBreak + 2
        : lineBreak + 1;
  }

  /**
   * Reads a decimal into one of the {@link #numbers}, and returns the position after it or {@link
   * #NOT_PLAIN}. Both operands of the division are exact, so it rounds as a full parser would.
   */
  private int readCoordinate(int start, int target) {
    byte[] line = text;
    int minus = line[start] == '-' ? 1 : 0;
    int at = start + minus;
    long digits = 0;
    for (char digit; (digit = (char) (line[at] - '0')) <= 9; at++) {
      digits = 10 * digits + digit;
    }
    int whole = at - start - minus;
    int fraction = line[at] == '.' ? ++at : at;
    for (char digit; (digit = (char) (line[at] - '0')) <= 9; at++) {
      digits = 10 * digits + digit;
    }
    int decimals = at - fraction;
    if (whole == 0 || whole + decimals > MeshTokenizer.EXACT_DIGITS) {
      return NOT_PLAIN;
    }
    float size = (float) (digits / MeshTokenizer.POWERS_OF_TEN[decimals]);
    numbers[target] = Float.floatToRawIntBits(size) | (minus << 31);
    return at;
  }

  /** Like {@link #readCoordinate}, for the number of a vertex, which is stored as its index. */
  private int readCorner(int start, int target) {
    byte[] line = text;
    int at = start;
    int number = 0;
    for (char digit; (digit = (char) (line[at] - '0')) <= 9; at++) {
      number = 10 * number + digit;
    }
    numbers[target] = number - 1;
    return number == 0 || at - start > MeshTokenizer.INT_DIGITS ? NOT_PLAIN : at;
  }
}
