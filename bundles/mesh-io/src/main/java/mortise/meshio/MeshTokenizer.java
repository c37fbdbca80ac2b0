package mortise.meshio;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import mortise.api.context.MortiseException;
import mortise.encoding.LegacyText;

/**
 * Splits the text of an OBJ, MTL or STL file into lines, words and numbers. It accepts UTF-8,
 * UTF-16 and Windows-1252, and any kind of line break.
 */
final class MeshTokenizer {
  private static final int MAX_QUOTED = 40;
  private static final int LINES_PER_REPORT = 4096;

  /**
   * A double represents every whole number of this many digits exactly, and also ten to this power.
   */
  static final int EXACT_DIGITS = 15;

  static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };
  static final int INT_DIGITS = 9;

  final byte[] text;
  final int end;
  private final DoubleConsumer progress;
  private int at;
  private int line;
  private boolean doubtfulText;

  /**
   * The numbers of the texture coordinate and the normal in the corner that was read last; 0 if it
   * has none.
   */
  private final int[] cornerParts = new int[2];

  MeshTokenizer(byte[] content, DoubleConsumer progress) {
    Optional<Charset> utf16 = utf16EncodingOf(content);
    this.text =
        utf16.map(encoding -> new String(content, encoding).getBytes(UTF_8)).orElse(content);
    this.end = text.length;
    this.progress = progress;
    this.at = startOf(text);
  }

  /**
   * Reads one chunk of a text that is not {@linkplain #isUtf16 UTF-16}, and reports no progress.
   *
   * @param first whether the chunk starts the file, and so may have a byte-order mark
   */
  MeshTokenizer(byte[] text, int length, boolean first) {
    this.text = text;
    this.end = length;
    this.progress = fraction -> {};
    this.at = first ? startOf(text) : 0;
  }

  static boolean isUtf16(byte[] content) {
    return utf16EncodingOf(content).isPresent();
  }

  /**
   * Returns the position of the last line break that certainly ends a line, or 0 if there is none.
   * The text can safely be split there.
   */
  int endOfLastLine() {
    int last = end - 1;
    while (last > 0 && !(isLineBreak(last) && endsLine(last))) {
      last--;
    }
    return last;
  }

  /** Skips to the next line that has a word. Returns false at the end of the text. */
  boolean nextLine() {
    do {
      if (line > 0) {
        while (at < end && !isLineBreak(at)) {
          at++;
        }
        skipLineBreak();
      }
      if (++line % LINES_PER_REPORT == 0) {
        progress.accept((double) at / end);
      }
    } while (at < end && !hasWord());
    return at < end;
  }

  /**
   * Skips blanks, and returns whether another word comes before the end of the line or a comment. A
   * backslash at the end of a line continues the line.
   */
  boolean hasWord() {
    if (at + 1 < end && text[at] == ' ' && text[at + 1] > '#' && text[at + 1] != '\\') {
      at++;
      return true;
    }
    while (at < end && !isLineBreak(at) && (isBlank(at) || isContinuation(at))) {
      if (text[at++] == '\\') {
        while (at < end && !isLineBreak(at)) {
          at++;
        }
        skipLineBreak();
        line++;
      }
    }
    return at < end && !isLineBreak(at) && text[at] != '#';
  }

  /** Reads the next word. At the end of the line the result is empty. */
  String word() {
    if (!hasWord()) {
      return "";
    }
    int start = at;
    while (at < end && !isBlank(at) && !isContinuation(at) && text[at] != '#') {
      at++;
    }
    return new String(text, start, at - start, StandardCharsets.ISO_8859_1);
  }

  /**
   * Skips a word of one letter if that letter and a space come next, and returns whether they did.
   * This is quicker than {@link #keyword}.
   */
  boolean skipLetter(char letter) {
    boolean found = at + 1 < end && text[at] == letter && text[at + 1] == ' ';
    at += found ? 1 : 0;
    return found;
  }

  String keyword() {
    return word().toLowerCase(Locale.ROOT);
  }

  /**
   * Reads the rest of the line as a name: as UTF-8 if it is valid, and otherwise as Windows-1252.
   */
  String restOfLine() {
    var unused = hasWord();
    int start = at;
    while (at < end && !isLineBreak(at)) {
      at++;
    }
    return LegacyText.decode(text, start, at - start, () -> doubtfulText = true).strip();
  }

  /** Whether a name that was read seems to be in neither of those encodings. */
  boolean hasDoubtfulText() {
    return doubtfulText;
  }

  /**
   * Reads the next word as a number. A decimal comma is accepted, since some exporters write one.
   */
  double number() {
    double plain = hasWord() ? plainDecimal() : Double.NaN;
    return Double.isNaN(plain) ? parseNumber() : plain;
  }

  /**
   * Reads a corner such as {@code 7/2/3}, and returns the number before the first slash. Call it
   * only after {@link #hasWord} has returned true.
   */
  int vertexNumber() {
    int start = text[at] == '-' ? at + 1 : at;
    int next = start;
    int number = 0;
    for (; next < end && isDigit(next); next++) {
      number = 10 * number + (text[next] - '0');
    }
    int digits = next - start;
    cornerParts[0] = 0;
    cornerParts[1] = 0;
    if (next < end && text[next] == '/') {
      next = readCornerParts(next);
    }
    if (digits == 0 || digits > INT_DIGITS || (next < end && !isBlank(next))) {
      return parseVertexNumber();
    }
    number = start > at ? -number : number;
    at = next;
    return number;
  }

  /** The second number of the corner that was read last, or 0. */
  int uvNumber() {
    return cornerParts[0];
  }

  /** The third number of the corner that was read last, or 0. */
  int normalNumber() {
    return cornerParts[1];
  }

  /**
   * Like {@link #number}, but gives NaN for a word that is no finite number, and at the end of the
   * line.
   */
  double numberOrNaN() {
    try {
      return hasWord() ? number() : Double.NaN;
    } catch (MortiseException noNumber) {
      return Double.NaN;
    }
  }

  /** Reads from the first slash of a corner, and returns the position after its last number. */
  private int readCornerParts(int slash) {
    int next = slash;
    for (int part = 0; next < end && text[next] == '/'; part++) {
      next++;
      int sign = next < end && text[next] == '-' ? -1 : 1;
      next += next < end && (text[next] == '-' || text[next] == '+') ? 1 : 0;
      long number = 0;
      for (; next < end && isDigit(next); next++) {
        number = Math.min(Integer.MAX_VALUE, 10 * number + (text[next] - '0'));
      }
      if (part < cornerParts.length) {
        cornerParts[part] = sign * (int) number;
      }
    }
    return next;
  }

  /**
   * The fast path for a number of a few digits with at most one point. For any other word it reads
   * nothing and returns NaN. Both operands of the division are exact, so the result is rounded as a
   * full parser would round it.
   */
  private double plainDecimal() {
    int start = text[at] == '-' ? at + 1 : at;
    int next = start;
    int point = -1;
    long digits = 0;
    for (; next < end; next++) {
      if (isDigit(next)) {
        digits = 10 * digits + (text[next] - '0');
      } else if (text[next] == '.' && point < 0) {
        point = next;
      } else {
        break;
      }
    }
    int count = next - start - (point < 0 ? 0 : 1);
    if (count == 0 || count > EXACT_DIGITS || (next < end && !isBlank(next))) {
      return Double.NaN;
    }
    double size = digits / POWERS_OF_TEN[point < 0 ? 0 : next - point - 1];
    double number = start > at ? -size : size;
    at = next;
    return number;
  }

  private int parseVertexNumber() {
    String corner = word();
    int slash = corner.indexOf('/');
    try {
      return Integer.parseInt(corner, 0, slash < 0 ? corner.length() : slash, 10);
    } catch (NumberFormatException e) {
      throw failure(quote(corner) + " is no vertex's number");
    }
  }

  private double parseNumber() {
    String word = word();
    try {
      double number = Double.parseDouble(word.replace(',', '.'));
      if (Float.isFinite((float) number)) {
        return number;
      }
    } catch (NumberFormatException e) {
      throw failure(word.isEmpty() ? "a number is missing" : quote(word) + " is no number");
    }
    throw failure(quote(word) + " is no finite number");
  }

  /** Returns the position in {@link #text} that is read next. */
  int position() {
    return at;
  }

  /** Returns how many lines, counting this one, may be read without a report of progress. */
  int linesUntilReport() {
    return LINES_PER_REPORT - line % LINES_PER_REPORT;
  }

  /** Skips this line and those after it that were read otherwise, up to the last one's break. */
  void skipLines(int count, int lineBreak) {
    line += count - 1;
    at = lineBreak;
  }

  int line() {
    return line;
  }

  MortiseException failure(String cause) {
    return new MortiseException("line " + line + ": " + cause + ".");
  }

  static String quote(String word) {
    return '"'
        + (word.length() > MAX_QUOTED ? word.substring(0, MAX_QUOTED) + "..." : word)
            .replaceAll("\\p{Cc}", "?")
        + '"';
  }

  /**
   * Returns whether a line break follows a word on the same line, with no backslash that would
   * continue the line.
   */
  private boolean endsLine(int position) {
    int last = position - 1;
    while (last > 0 && isBlank(last) && !isLineBreak(last)) {
      last--;
    }
    return !isBlank(last) && text[last] != '\\';
  }

  private void skipLineBreak() {
    at = Math.min(end, at + (at + 1 < end && text[at] == '\r' && text[at + 1] == '\n' ? 2 : 1));
  }

  private boolean isLineBreak(int position) {
    return text[position] == '\n' || text[position] == '\r';
  }

  private boolean isDigit(int position) {
    return text[position] >= '0' && text[position] <= '9';
  }

  private boolean isBlank(int position) {
    return text[position] >= 0 && text[position] <= ' ';
  }

  private boolean isContinuation(int position) {
    int next = position + 1;
    while (text[position] == '\\' && next < end && isBlank(next) && !isLineBreak(next)) {
      next++;
    }
    return text[position] == '\\' && (next == end || isLineBreak(next));
  }

  /** Returns the position at which the text starts, after any byte-order mark. */
  private static int startOf(byte[] text) {
    return text.length >= 3
            && text[0] == (byte) 0xef
            && text[1] == (byte) 0xbb
            && text[2] == (byte) 0xbf
        ? 3
        : 0;
  }

  /** Recognises UTF-16 by its byte-order mark or, without one, by every other byte being 0. */
  private static Optional<Charset> utf16EncodingOf(byte[] content) {
    if (content.length < 4) {
      return Optional.empty();
    }
    if ((content[0] == (byte) 0xff && content[1] == (byte) 0xfe)
        || (content[0] != 0 && content[1] == 0 && content[2] != 0 && content[3] == 0)) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    return (content[0] == (byte) 0xfe && content[1] == (byte) 0xff)
            || (content[0] == 0 && content[1] != 0 && content[2] == 0)
        ? Optional.of(StandardCharsets.UTF_16BE)
        : Optional.empty();
  }
}
