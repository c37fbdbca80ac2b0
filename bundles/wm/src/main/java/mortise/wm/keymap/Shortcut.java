package mortise.wm.keymap;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mortise.api.operator.Call;
import mortise.wm.model.Chord;
import mortise.wm.model.CommandText;

/**
 * A keymap item as it stands with the user's edit.
 *
 * @param id what commands know it by. It stays the same when the item is edited.
 * @param command its call as text, by which calls are compared
 * @param owner the name of its add-on; empty for one of the user's own
 * @param stored the edit as the file has it
 * @param draft the edit to build the next one on
 */
public record Shortcut(
    String id,
    String keymap,
    Chord chord,
    Call call,
    String command,
    String owner,
    Optional<KeyEdit> stored,
    KeyEdit draft) {
  /** The keymap that holds everywhere. */
  public static final String WINDOW = "window";

  /** The keymap that holds over any button or field. */
  public static final String BUTTON = "button";

  public static Shortcut own(int number, KeyEdit edit) {
    return new Shortcut(
        "own " + number,
        edit.keymap().isEmpty() ? WINDOW : edit.keymap(),
        Chord.parse(edit.keys()),
        CommandText.parse(edit.command()).orElseThrow(),
        edit.command(),
        "",
        Optional.of(edit),
        edit);
  }

  static Shortcut declared(KeyEdit.Origin origin, Call call, String owner) {
    return new Shortcut(
        origin.keymap() + " " + origin.keys() + " " + origin.command(),
        origin.keymap(),
        Chord.parse(origin.keys()),
        call,
        origin.command(),
        owner,
        Optional.empty(),
        new KeyEdit(Optional.of(origin), "", "", "", false));
  }

  public boolean isOn() {
    return !draft.off();
  }

  public boolean isOwn() {
    return draft.origin().isEmpty();
  }

  /** Whether the add-on with this id declares it. */
  public boolean isOf(String addon) {
    return draft.origin().filter(origin -> origin.addon().equals(addon)).isPresent();
  }

  Shortcut with(KeyEdit edit) {
    return new Shortcut(
        id,
        edit.keymap().isEmpty() ? keymap : edit.keymap(),
        edit.keys().isEmpty() ? chord : Chord.parse(edit.keys()),
        edit.command().isEmpty() ? call : CommandText.parse(edit.command()).orElseThrow(),
        edit.command().isEmpty() ? command : edit.command(),
        owner,
        Optional.of(edit),
        edit.of(draft.origin().orElseThrow()));
  }

  /** The add-on that declares it. The built-in ones count as one. */
  String author() {
    return draft
        .origin()
        .map(origin -> origin.addon().replaceFirst("^mortise\\..*", "mortise"))
        .orElse("");
  }

  /** Lower for a keymap that is asked sooner. */
  int level() {
    return keymap.equals(BUTTON)
        ? 0
        : keymap.equals(WINDOW) ? 3 : keymap.matches(".*\\.(header|toolbar|main|sidebar)") ? 1 : 2;
  }

  /** Whether there is a place where the pointer is in both their keymaps. */
  boolean overlaps(Shortcut other) {
    return Stream.of(keymap, other.keymap).anyMatch(List.of(WINDOW, BUTTON)::contains)
        || (keymap + ".").startsWith(other.keymap + ".")
        || (other.keymap + ".").startsWith(keymap + ".");
  }
}
