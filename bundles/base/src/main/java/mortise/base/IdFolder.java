package mortise.base;

import java.io.File;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A folder that holds one file or folder for each id, under names that work on every system.
 *
 * <p>An entry is normally named after its id. That cannot be done if Windows takes the id for a
 * device, or if the folder has an entry whose name differs only in case. A new entry is then called
 * {@code +ID+CODE}, where the code says which letters of the id are capitals. An entry that exists
 * keeps its name.
 *
 * @param suffix what follows each name, such as {@code .json}; empty for folders
 */
public record IdFolder(Path folder, String suffix) {
  private static final String MARK = "+";

  /** Returns where an id's entry is, or where it is to be created. */
  public Path pathOf(String id) {
    String marked = markedName(id) + suffix;
    return folder.resolve(!exists(marked) && canUsePlainName(id) ? id + suffix : marked);
  }

  /** Lists the ids that have an entry, sorted. Hidden entries are left out. */
  public List<String> ids() {
    return List.copyOf(entries().keySet());
  }

  /**
   * Gives the {@linkplain #pathOf path} of each of the {@link #ids}, from one listing of the
   * folder.
   */
  public SortedMap<String, Path> entries() {
    var entries = new TreeMap<String, Path>();
    for (String name : names()) {
      if (name.endsWith(suffix) && !name.startsWith(".")) {
        String bare = name.substring(0, name.length() - suffix.length());
        String id = idOf(bare);
        // If an id has both kinds of entry, the marked one counts.
        if (!id.equals(bare) || !entries.containsKey(id)) {
          entries.put(id, folder.resolve(name));
        }
      }
    }
    return entries;
  }

  private boolean canUsePlainName(String id) {
    String plain = id + suffix;
    boolean device = FileNames.isDevice(plain);
    // A file system that tells the cases apart finds only the exact name, so no list is needed.
    if (!device && exists(plain) && !exists(inAnotherCase(plain))) {
      return true;
    }
    List<String> names = names();
    return names.contains(plain) || (!device && names.stream().noneMatch(plain::equalsIgnoreCase));
  }

  private static String inAnotherCase(String name) {
    String upper = name.toUpperCase(Locale.ROOT);
    return upper.equals(name) ? name.toLowerCase(Locale.ROOT) : upper;
  }

  private static String markedName(String id) {
    BigInteger capitals = BigInteger.ZERO;
    for (int at = 0; at < id.length(); at++) {
      if (Character.isUpperCase(id.charAt(at))) {
        capitals = capitals.setBit(at);
      }
    }
    // This radix keeps the name of the longest id within the 255 bytes that file systems allow.
    return MARK + id + MARK + capitals.toString(Character.MAX_RADIX);
  }

  private static String idOf(String name) {
    int end = name.lastIndexOf(MARK);
    return end > 0 && markedName(name.substring(1, end)).equals(name)
        ? name.substring(1, end)
        : name;
  }

  private boolean exists(String name) {
    return new File(folder.toFile(), name).exists();
  }

  private List<String> names() {
    return List.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]));
  }
}
