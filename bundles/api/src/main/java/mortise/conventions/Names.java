package mortise.conventions;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Locale;
import java.util.stream.Stream;

/** Makes ids and labels from Java names. */
public final class Names {
  private Names() {}

  /**
   * Returns the default id of an operator: the last part of the bundle's symbolic name, a dot, and
   * the words of the class's name in lower case, joined by underscores.
   */
  public static String operatorId(String symbolicName, String className) {
    return lastPart(symbolicName).replace('-', '_')
        + "."
        + words(lastPart(className)).collect(joining("_")).toLowerCase(Locale.ROOT);
  }

  /** Returns the words of a class's name, joined by spaces, with their letter case unchanged. */
  public static String label(String className) {
    return words(lastPart(className)).collect(joining(" "));
  }

  /** Returns the words of a property's or constant's name, in title case. */
  public static String title(String name) {
    return words(name)
        .map(
            word ->
                word.substring(0, 1).toUpperCase(Locale.ROOT)
                    + word.substring(1).toLowerCase(Locale.ROOT))
        .collect(joining(" "));
  }

  private static Stream<String> words(String name) {
    var words = new ArrayList<String>();
    int start = 0;
    for (int at = 0; at <= name.length(); at++) {
      boolean separator = at == name.length() || name.charAt(at) == '_';
      if (at > start && (separator || beginsWord(name, at))) {
        words.add(name.substring(start, at));
        start = at;
      }
      start = separator ? at + 1 : start;
    }
    return words.stream();
  }

  /** A word begins at a capital or a digit after a small letter, and at a capitalised word. */
  private static boolean beginsWord(String name, int at) {
    if (isIn(name, at - 1, 'a', 'z')) {
      return isIn(name, at, 'A', 'Z') || isIn(name, at, '0', '9');
    }
    return (isIn(name, at - 1, 'A', 'Z') || isIn(name, at - 1, '0', '9'))
        && isIn(name, at, 'A', 'Z')
        && isIn(name, at + 1, 'a', 'z');
  }

  private static boolean isIn(String name, int at, char first, char last) {
    return at < name.length() && name.charAt(at) >= first && name.charAt(at) <= last;
  }

  private static String lastPart(String name) {
    return name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1);
  }
}
