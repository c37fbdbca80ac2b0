package mortise.wm.model;

import java.util.Locale;
import java.util.stream.Stream;

/** Compares texts with the words that the user has typed into a search field. */
public final class WordSearch {
  private WordSearch() {}

  /** Whether a text contains every word of a query, ignoring letter case. */
  public static boolean holdsAll(String text, String query) {
    return Stream.of(query.toLowerCase(Locale.ROOT).split("\\s+", -1))
        .allMatch(text.toLowerCase(Locale.ROOT)::contains);
  }

  /** Returns a number to sort by, which is lower for a text that fits the query better. */
  public static int rank(String text, String query) {
    String bare = text.replace("\u2026", "");
    if (query.isEmpty() || bare.equalsIgnoreCase(query)) {
      return 0;
    }
    return bare.regionMatches(true, 0, query, 0, query.length())
        ? 1
        : holdsAll(bare, query) ? 2 : 3;
  }
}
