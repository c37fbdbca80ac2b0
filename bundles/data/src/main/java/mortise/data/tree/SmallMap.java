package mortise.data.tree;

import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map in two arrays, sorted by key. For the few members that most groups have, reading
 * and copying it costs less than a tree would.
 */
final class SmallMap {
  static final SmallMap EMPTY = new SmallMap(new String[0], new Object[0]);

  /** Versions of the map that have the same keys share this array. */
  private final String[] keys;

  private final Object[] values;

  private SmallMap(String[] keys, Object[] values) {
    this.keys = keys;
    this.values = values;
  }

  int size() {
    return keys.length;
  }

  @Nullable Object get(String key) {
    int at = positionOf(key);
    return at < 0 ? null : values[at];
  }

  Set<String> keys() {
    return new AbstractSet<>() {
      @Override
      public Iterator<String> iterator() {
        return Arrays.asList(keys).iterator();
      }

      @Override
      public int size() {
        return keys.length;
      }
    };
  }

  SmallMap plus(String key, Object value) {
    int at = positionOf(key);
    if (at >= 0) {
      Object[] copy = Arrays.copyOf(values, values.length);
      copy[at] = value;
      return new SmallMap(keys, copy);
    }
    at = -Arrays.binarySearch(keys, key) - 1;
    return new SmallMap(
        inserting(keys, at, key, new String[size() + 1]),
        inserting(values, at, value, new Object[size() + 1]));
  }

  SmallMap minus(String key) {
    int at = positionOf(key);
    return at < 0
        ? this
        : new SmallMap(
            removing(keys, at, new String[size() - 1]),
            removing(values, at, new Object[size() - 1]));
  }

  private int positionOf(String key) {
    int hash = key.hashCode();
    for (int at = 0; at < keys.length; at++) {
      if (keys[at].hashCode() == hash && keys[at].equals(key)) {
        return at;
      }
    }
    return -1;
  }

  private static <T> T[] inserting(T[] from, int at, T added, T[] to) {
    System.arraycopy(from, 0, to, 0, at);
    to[at] = added;
    System.arraycopy(from, at, to, at + 1, from.length - at);
    return to;
  }

  private static <T> T[] removing(T[] from, int at, T[] to) {
    System.arraycopy(from, 0, to, 0, at);
    System.arraycopy(from, at + 1, to, at, to.length - at);
    return to;
  }
}
