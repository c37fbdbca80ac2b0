package mortise.wm.keymap;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mortise.api.operator.Call;
import mortise.wm.model.Chord;
import mortise.wm.model.CommandText;

/**
 * A keymap item with the user's edit applied.
 *
 * @param id the name by which commands know the item, which stays the same when the item is edited
 * @param command the call as text, by which calls are compared
 * @param owner the name of the item's add-on; empty for an item that the user added
 * @param stored the edit as the file has it; empty if the item is unedited
 * @param draft the edit from which to derive the next one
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
  /** The keymap that applies everywhere. */
  public static final String WINDOW = "window";

  /** The keymap that applies while the pointer is over a button or field. */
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
        edit.withOrigin(draft.origin().orElseThrow()));
  }

  /** The id of the add-on that declares the item. All built-in add-ons count as one. */
  String author() {
    return draft
        .origin()
        .map(origin -> origin.addon().replaceFirst("^mortise\\..*", "mortise"))
        .orElse("");
  }

  /** A number that is lower for a keymap that is tried earlier. */
  int lookupOrder() {
    return keymap.equals(BUTTON)
        ? 0
        : keymap.equals(WINDOW) ? 3 : keymap.matches(".*\\.(header|toolbar|main|sidebar)") ? 1 : 2;
  }

  /** Whether the keymaps of both items can apply at the same pointer position. */
  boolean overlaps(Shortcut other) {
    return Stream.of(keymap, other.keymap).anyMatch(List.of(WINDOW, BUTTON)::contains)
        || (keymap + ".").startsWith(other.keymap + ".")
        || (other.keymap + ".").startsWith(keymap + ".");
  }
}
