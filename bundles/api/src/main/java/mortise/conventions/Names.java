package mortise.conventions;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes ids and labels from Java names. */
public final class Names {
  private static final Pattern BOUNDARY =
      Pattern.compile(
          "_|(?<=[a-z0-9])(?=[A-Z][a-z])|(?<=[a-z])(?=[A-Z0-9])|(?<=[A-Z])(?=[A-Z][a-z])");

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
    return BOUNDARY.splitAsStream(name).filter(word -> !word.isEmpty());
  }

  private static String lastPart(String name) {
    return name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1);
  }
}
