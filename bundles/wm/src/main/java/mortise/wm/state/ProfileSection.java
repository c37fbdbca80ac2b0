package mortise.wm.state;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A file of the profile that is exported and imported together with the preferences, such as the
 * keymap edits.
 *
 * @param id the key under which an exported profile holds the content
 * @param export gives the content as maps and lists
 * @param merge merges in content that {@code export} gave in another profile
 */
public record ProfileSection(String id, Supplier<Object> export, Consumer<Map<?, ?>> merge) {
  /** The id of the user's keymap edits. */
  public static final String KEYMAP = "mortise.keymap";

  /** The id of the shelf. */
  public static final String SHELF = "mortise.shelf";
}
