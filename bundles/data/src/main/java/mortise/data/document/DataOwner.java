package mortise.data.document;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An add-on that has data in a document.
 *
 * @param groups the add-on's groups, each as {@code OWNER.ID}. OWNER is the id of the enclosing
 *     group, {@code document} for a top-level group, or {@code *} for the items of a collection.
 */
public record DataOwner(String id, String name, String version, Set<String> groups) {
  /** Stands for any item of a collection. */
  public static final String ITEM = "*";

  /** Returns a copy that has only the groups that pass a test. */
  public DataOwner withGroupsMatching(Predicate<String> wanted) {
    return new DataOwner(id, name, version, groups.stream().filter(wanted).collect(toSet()));
  }

  /**
   * Returns the candidates that have values in a document. Each is reduced to the groups that were
   * found.
   */
  public static List<DataOwner> foundIn(DocumentContents contents, List<DataOwner> candidates) {
    var present = new HashSet<String>();
    if (!candidates.isEmpty()) {
      contents.forEachGroup((key, group) -> present.add(key));
    }
    return candidates.stream()
        .map(owner -> owner.withGroupsMatching(present::contains))
        .filter(owner -> !owner.groups().isEmpty())
        .toList();
  }

  /**
   * Reads the list of add-ons in a file. The document opens without it, so invalid entries are
   * skipped.
   */
  static List<DataOwner> decode(@Nullable Object plain) {
    var owners = new ArrayList<DataOwner>();
    for (Object entry : plain instanceof List<?> list ? list : List.of()) {
      if (entry instanceof Map<?, ?> map
          && map.get("id") instanceof String id
          && map.get("groups") instanceof List<?> groups) {
        owners.add(
            new DataOwner(
                id,
                Objects.toString(map.get("name"), id),
                Objects.toString(map.get("version"), ""),
                groups.stream().map(Object::toString).collect(toSet())));
      }
    }
    return owners;
  }

  Map<String, Object> encode() {
    return new TreeMap<>(
        Map.of(
            "id",
            id,
            "name",
            name,
            "version",
            version,
            "groups",
            groups.stream().sorted().toList()));
  }
}
