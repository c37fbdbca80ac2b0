package mortise.data.tree;

/** Measures text in code points, which is how a property's maximum length is counted. */
public final class CodePoints {
  private CodePoints() {}

  /** Returns at most the first {@code limit} code points, so a surrogate pair is never split. */
  public static String truncate(String text, int limit) {
    return text.length() <= limit || text.codePointCount(0, text.length()) <= limit
        ? text
        : text.substring(0, text.offsetByCodePoints(0, limit));
  }
}
