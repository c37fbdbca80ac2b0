package mortise.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Reads text that is not UTF-8 as Windows-1252, and tells whether that is likely to be right.
 *
 * <p>In Western European text, characters outside ASCII come one or two at a time, within or beside
 * ordinary words. Chinese, Japanese, Korean, Cyrillic, Greek, Arabic and Hebrew text gives longer
 * runs of them, or whole words.
 */
public final class LegacyText {
  private static final Pattern RUN = Pattern.compile("[^\\x00-\\x7F]+");

  /** Spaces, quotation marks, dashes and signs that stand beside words and numbers. */
  private static final Pattern COMMON_SIGNS =
      Pattern.compile(
          "[\\u00A0\\u00AB\\u00BB\\u2018\\u2019\\u201C-\\u201E\\u2013\\u2014\\u2026\\u20AC]");

  /**
   * Bytes that Windows-1252 leaves undefined, and characters that are rare in it but start many in
   * Shift-JIS.
   */
  private static final Pattern RARE =
      Pattern.compile(
          "[\\uFFFD\\u0192\\u201A\\u02C6\\u02DC\\u2039\\u00A4\\u00A6\\u00A8\\u00AC\\u00AF\\u00B8]");

  /** Signs that are letters in Central European encodings. */
  private static final Pattern SIGN_IN_WORD =
      Pattern.compile("\\p{L}[\\u00A3\\u00A5\\u00B3\\u00B9\\u00BE\\u00BF]\\p{L}");

  private LegacyText() {}

  /**
   * Reads bytes as UTF-8 if they are valid, and otherwise as Windows-1252. The action runs if that
   * is doubtful.
   */
  public static String decode(byte[] bytes, int offset, int length, Runnable ifDoubtful) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, offset, length)).toString();
    } catch (CharacterCodingException notUtf8) {
      String text = new String(bytes, offset, length, Charset.forName("windows-1252"));
      if (isDoubtful(text)) {
        ifDoubtful.run();
      }
      return text;
    }
  }

  /** The warning about a file with doubtful text. */
  public static String warningAbout(String file) {
    return file
        + " is not UTF-8. It was read as Windows-1252, which does not seem to be its encoding, so some text may be garbled. Save the file as UTF-8.";
  }

  private static boolean isDoubtful(String text) {
    return RARE.matcher(text).find()
        || SIGN_IN_WORD.matcher(text).find()
        || RUN.matcher(text).results().anyMatch(run -> isDoubtfulRun(text, run));
  }

  private static boolean isDoubtfulRun(String text, MatchResult run) {
    String rest = COMMON_SIGNS.matcher(run.group()).replaceAll("");
    boolean inWord = isLetterAt(text, run.start() - 1) || isLetterAt(text, run.end());
    int length = run.group().replace("\u00A0", "").length();
    return length > 3 || rest.length() > 2 || (length > 1 && !rest.isEmpty() && !inWord);
  }

  private static boolean isLetterAt(String text, int position) {
    return position >= 0 && position < text.length() && Character.isLetter(text.charAt(position));
  }
}
