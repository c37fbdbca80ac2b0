package mortise.wm.keymap;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import mortise.api.context.MortiseException;
import mortise.data.Node;
import mortise.data.Store;

/**
 * The keys that the user has given to operators. They are kept like an add-on's preferences, by
 * operator id, so they are saved, merged and exported with those.
 */
public final class KeyEdits {
  /** The id that they are kept under. */
  public static final String ID = "mortise.keymap";

  private final Store store;
  private final Consumer<String> warnings;
  private Node read = Node.EMPTY;
  private Map<String, Chord> chords = Map.of();

  public KeyEdits(Store store, Consumer<String> warnings) {
    this.store = store;
    this.warnings = warnings;
  }

  /** Inside a transaction: gives an operator a key, or with none takes the edit back. */
  public void put(String operator, Optional<Chord> chord) {
    store.update(
        Store.PREFERENCES.member(ID),
        edits ->
            chord.map(key -> edits.with(operator, key.toString())).orElse(edits.without(operator)));
  }

  Map<String, Chord> all() {
    Node edits = store.get(Store.PREFERENCES).child(ID);
    if (!edits.equals(read)) {
      read = edits;
      chords = new TreeMap<>();
      for (String operator : edits.keys()) {
        String keys = String.valueOf(edits.get(operator));
        try {
          chords.put(operator, keys.isBlank() ? Chord.NONE : Chord.parse(keys));
        } catch (MortiseException wrong) {
          warnings.accept("Your key for " + operator + " is not used. " + wrong.getMessage());
        }
      }
    }
    return chords;
  }
}
