package mortise.data.tree;

import static java.util.Objects.requireNonNull;

import java.util.Set;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.pcollections.TreePSet;

/**
 * Finds the items of a list by name, and finds free names. The stem of a name is the part before
 * its number: Cube is the stem of Cube.001.
 *
 * @param takenUpTo maps a stem to a number up to which all numbered names are in use, so that the
 *     search for a free name need not start at 1
 */
record NameIndex(PMap<String, TreePSet<Long>> ids, PMap<String, Integer> takenUpTo) {
  static final NameIndex EMPTY = new NameIndex(HashTreePMap.empty(), HashTreePMap.empty());

  private static final int LEAST_DIGITS = 3;
  private static final int LONGEST_SUFFIX = 11;

  /**
   * Whether {@code name} could be among the names that {@link #freeName} tries for {@code wanted}.
   */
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
    int first =
        stem.length() > maxLength - LONGEST_SUFFIX ? 1 : takenUpTo.getOrDefault(stem, 0) + 1;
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
    int last = takenUpTo.getOrDefault(stem, 0);
    while (next.containsKey(stem.concat(suffixOf(last + 1)))) {
      last++;
    }
    return new NameIndex(next, last == 0 ? takenUpTo : takenUpTo.plus(stem, last));
  }

  NameIndex without(String name, long id) {
    TreePSet<Long> others = requireNonNull(ids.get(name)).minus(id);
    String stem = stemOf(name);
    double number = stem.equals(name) ? 0 : Double.parseDouble(name.substring(stem.length() + 1));
    return new NameIndex(
        others.isEmpty() ? ids.minus(name) : ids.plus(name, others),
        number >= 1 && number <= takenUpTo.getOrDefault(stem, 0)
            ? (number == 1 ? takenUpTo.minus(stem) : takenUpTo.plus(stem, (int) number - 1))
            : takenUpTo);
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
