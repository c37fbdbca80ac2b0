package mortise.meshio;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import mortise.api.context.MortiseException;

/** A text file as lines of words, whatever its encoding and line ends. */
final class Words {
  private static final int MAX_QUOTED = 40;
  private static final int LINES_PER_REPORT = 4096;
  private static final Charset LEGACY = Charset.forName("windows-1252");

  private final byte[] text;
  private final DoubleConsumer progress;
  private int at;
  private int line;

  Words(byte[] content, DoubleConsumer progress) {
    Optional<Charset> wide = wideEncodingOf(content);
    this.text = wide.map(encoding -> new String(content, encoding).getBytes(UTF_8)).orElse(content);
    this.progress = progress;
    this.at =
        text.length >= 3
                && text[0] == (byte) 0xef
                && text[1] == (byte) 0xbb
                && text[2] == (byte) 0xbf
            ? 3
            : 0;
  }

  /** Goes past the rest of this line to the next that has a word. False at the end. */
  boolean nextLine() {
    do {
      if (line > 0) {
        while (at < text.length && !isBreak(at)) {
          at++;
        }
        passBreak();
      }
      if (++line % LINES_PER_REPORT == 0) {
        progress.accept((double) at / text.length);
      }
    } while (at < text.length && !hasWord());
    return at < text.length;
  }

  /**
   * Whether the line has another word before its end or a comment. A backslash at its end joins it
   * to the next.
   */
  boolean hasWord() {
    while (at < text.length && !isBreak(at) && (isBlank(at) || isJoint(at))) {
      if (text[at++] == '\\') {
        while (at < text.length && !isBreak(at)) {
          at++;
        }
        passBreak();
        line++;
      }
    }
    return at < text.length && !isBreak(at) && text[at] != '#';
  }

  /** Empty at the end of the line. */
  String word() {
    if (!hasWord()) {
      return "";
    }
    int start = at;
    while (at < text.length && !isBlank(at) && !isJoint(at) && text[at] != '#') {
      at++;
    }
    return new String(text, start, at - start, StandardCharsets.ISO_8859_1);
  }

  String keyword() {
    return word().toLowerCase(Locale.ROOT);
  }

  /** The rest of the line as a name: UTF-8 if it is that, and else Windows-1252. */
  String rest() {
    var unused = hasWord();
    int start = at;
    while (at < text.length && !isBreak(at)) {
      at++;
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(text, start, at - start)).toString().strip();
    } catch (CharacterCodingException legacy) {
      return new String(text, start, at - start, LEGACY).strip();
    }
  }

  /** The next word as a number. Some exporters write the decimal comma of their locale. */
  double number() {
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

  private void passBreak() {
    at =
        Math.min(
            text.length,
            at + (at + 1 < text.length && text[at] == '\r' && text[at + 1] == '\n' ? 2 : 1));
  }

  private boolean isBreak(int position) {
    return text[position] == '\n' || text[position] == '\r';
  }

  private boolean isBlank(int position) {
    return text[position] >= 0 && text[position] <= ' ';
  }

  private boolean isJoint(int position) {
    int next = position + 1;
    while (text[position] == '\\' && next < text.length && isBlank(next) && !isBreak(next)) {
      next++;
    }
    return text[position] == '\\' && (next == text.length || isBreak(next));
  }

  /** UTF-16 shows in its byte-order mark or, without one, in every other byte being 0. */
  private static Optional<Charset> wideEncodingOf(byte[] content) {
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
