package mortise.data.tree;

import static java.util.Objects.requireNonNull;

import java.util.Set;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.pcollections.TreePSet;

/**
 * The items of a list by name.
 *
 * @param taken for a stem, a number up to which all its names are in use, so that ten thousand
 *     cubes find their names at once
 */
record NameIndex(PMap<String, TreePSet<Long>> ids, PMap<String, Integer> taken) {
  static final NameIndex EMPTY = new NameIndex(HashTreePMap.empty(), HashTreePMap.empty());

  private static final int LEAST_DIGITS = 3;
  private static final int LONGEST_SUFFIX = 11;

  /** Whether a name could be one of those that {@link #freeName} tries for another. */
  static boolean mayCompete(String name, String wanted, int maxLength) {
    String stem = stemOf(wanted);
    return stem.length() > maxLength - LONGEST_SUFFIX || name.startsWith(stem);
  }

  Set<String> names() {
    return ids.keySet();
  }

  Set<Long> named(String name) {
    return ids.getOrDefault(name, TreePSet.empty());
  }

  String freeName(String wanted, int maxLength) {
    String stem = stemOf(wanted);
    String name = wanted;
    int first = stem.length() > maxLength - LONGEST_SUFFIX ? 1 : taken.getOrDefault(stem, 0) + 1;
    for (int number = first; ids.containsKey(name); number++) {
      String suffix = suffixOf(number);
      name = CodePoints.truncate(stem, Math.max(0, maxLength - suffix.length())).concat(suffix);
    }
    return name;
  }

  NameIndex with(String name, long id) {
    PMap<String, TreePSet<Long>> next =
        ids.plus(name, ids.getOrDefault(name, TreePSet.empty()).plus(id));
    String stem = stemOf(name);
    int last = taken.getOrDefault(stem, 0);
    while (next.containsKey(stem.concat(suffixOf(last + 1)))) {
      last++;
    }
    return new NameIndex(next, last == 0 ? taken : taken.plus(stem, last));
  }

  NameIndex without(String name, long id) {
    TreePSet<Long> others = requireNonNull(ids.get(name)).minus(id);
    String stem = stemOf(name);
    double number = stem.equals(name) ? 0 : Double.parseDouble(name.substring(stem.length() + 1));
    return new NameIndex(
        others.isEmpty() ? ids.minus(name) : ids.plus(name, others),
        number >= 1 && number <= taken.getOrDefault(stem, 0)
            ? (number == 1 ? taken.minus(stem) : taken.plus(stem, (int) number - 1))
            : taken);
  }

  private static String stemOf(String name) {
    int dot = name.length() - 1;
    while (dot >= 0 && name.charAt(dot) >= '0' && name.charAt(dot) <= '9') {
      dot--;
    }
    return dot >= 0 && name.charAt(dot) == '.' && name.length() - dot > LEAST_DIGITS
        ? name.substring(0, dot)
        : name;
  }

  private static String suffixOf(int number) {
    String digits = Integer.toString(number);
    return (number < 10 ? ".00" : number < 100 ? ".0" : ".").concat(digits);
  }
}
