package mortise.wm.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mortise.api.property.Property;
import mortise.api.property.PropertyInfo;
import mortise.data.property.Cursor;
import mortise.data.property.PropertyCell;

/** Finds the names of a collection's items, sorts names, and matches them against patterns. */
public final class ItemNames {
  /** Ignores case and reads digits as numbers, so that b2 comes before B10. */
  public static final Comparator<String> ORDER = ItemNames::compare;

  private static final Pattern TOKEN = Pattern.compile("(?s)\\[(!?)(.[^\\]]*)]|.");

  private ItemNames() {}

  /** Returns an item's name, or its path if it has no name property. */
  static String of(Cursor item) {
    return declaredIn(item.cells().stream().map(PropertyCell::property))
        .map(name -> item.cell(name).plain().toString())
        .orElseGet(item::path);
  }

  /** The property among these that names an item. */
  static Optional<Property<?>> declaredIn(Stream<Property<?>> members) {
    return members
        .filter(member -> member.name().equals("name") && member.kind() == PropertyInfo.Kind.STRING)
        .findFirst();
  }

  /**
   * Returns a test for names that contain a pattern, ignoring letter case. The pattern may use
   * {@code *}, {@code ?} and {@code [..]}.
   */
  static Predicate<String> matching(String pattern) {
    // Each part between stars is matched on its own, so no pattern causes slow backtracking.
    var runs = new ArrayList<Pattern>();
    var run = new StringBuilder();
    for (MatchResult token : TOKEN.matcher(pattern + "*").results().toList()) {
      if (token.group().equals("*")) {
        runs.add(
            Pattern.compile(
                run.toString(), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE | Pattern.DOTALL));
        run.setLength(0);
      } else {
        run.append(
            token.group(2) != null
                ? setOf(token.group(2), !token.group(1).isEmpty())
                : token.group().equals("?") ? "." : Pattern.quote(token.group()));
      }
    }
    return name -> {
      int at = 0;
      for (Pattern next : runs) {
        Matcher found = next.matcher(name);
        if (!found.find(at)) {
          return false;
        }
        at = found.end();
      }
      return true;
    };
  }

  private static String setOf(String members, boolean negated) {
    var set = new StringBuilder(negated ? "[^" : "[");
    int[] points = members.codePoints().toArray();
    for (int i = 0; i < points.length; i++) {
      boolean range = i + 2 < points.length && points[i + 1] == '-' && points[i] <= points[i + 2];
      set.append("\\x{%x}-\\x{%x}".formatted(points[i], points[range ? i + 2 : i]));
      i += range ? 2 : 0;
    }
    return set + "]";
  }

  private static int compare(String first, String second) {
    int i = 0;
    int j = 0;
    while (i < first.length() && j < second.length()) {
      int order;
      if (isDigit(first, i) && isDigit(second, j)) {
        i = afterZeros(first, i);
        j = afterZeros(second, j);
        String one = digitsAt(first, i);
        String other = digitsAt(second, j);
        order =
            one.length() != other.length() ? one.length() - other.length() : one.compareTo(other);
        i += one.length();
        j += other.length();
      } else {
        order =
            Character.toLowerCase(first.charAt(i++)) - Character.toLowerCase(second.charAt(j++));
      }
      if (order != 0) {
        return order;
      }
    }
    return (first.length() - i) - (second.length() - j);
  }

  private static int afterZeros(String text, int from) {
    int at = from;
    while (text.charAt(at) == '0' && isDigit(text, at + 1)) {
      at++;
    }
    return at;
  }

  private static String digitsAt(String text, int from) {
    int end = from;
    while (isDigit(text, end)) {
      end++;
    }
    return text.substring(from, end);
  }

  private static boolean isDigit(String text, int at) {
    return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }
}
