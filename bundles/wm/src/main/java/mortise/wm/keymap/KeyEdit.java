package mortise.wm.keymap;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.data.file.CheckedJsonObject;
import mortise.data.file.JsonFile;
import mortise.data.file.LiveFile;
import mortise.wm.model.Batch;
import mortise.wm.model.Chord;
import mortise.wm.model.CommandText;

/**
 * One of the user's edits of the keymaps. An empty keymap, key or command means that the edit
 * leaves that part as the add-on declares it.
 *
 * @param origin the item that the edit changes; empty for an item that the user added
 */
public record KeyEdit(
    Optional<Origin> origin, String keymap, String keys, String command, boolean off) {
  /**
   * An item as its add-on declared it when the edit was made.
   *
   * @param only whether the add-on had no other item for its operator
   */
  public record Origin(String addon, String keymap, String keys, String command, boolean only) {
    String operator() {
      return command.split(" ", 2)[0];
    }
  }

  public static LiveFile<List<KeyEdit>> fileIn(Path profile, Consumer<String> warnings) {
    return new LiveFile<>(
        new JsonFile(profile.resolve("keymap.json"), 1),
        List.of(),
        file -> file.objects("edits").stream().map(KeyEdit::read).toList(),
        edits -> Map.of("edits", edits.stream().map(KeyEdit::write).toList()),
        warnings);
  }

  public static KeyEdit own(String keymap, Chord chord, Call call) {
    return new KeyEdit(Optional.empty(), keymap, chord.toString(), CommandText.format(call), false);
  }

  /** Returns this edit with another key. {@link Chord#NONE} switches the item off. */
  public KeyEdit withKeys(Chord chord) {
    return chord.equals(Chord.NONE)
        ? switched(false)
        : new KeyEdit(
            origin, keymap, emptyIfDeclared(chord.toString(), Origin::keys), command, false);
  }

  public KeyEdit withKeymap(String other) {
    return new KeyEdit(origin, emptyIfDeclared(other, Origin::keymap), keys, command, off);
  }

  public KeyEdit withCall(Call call) {
    return new KeyEdit(
        origin, keymap, keys, emptyIfDeclared(CommandText.format(call), Origin::command), off);
  }

  public KeyEdit switched(boolean on) {
    return new KeyEdit(origin, keymap, keys, command, !on);
  }

  /** Returns this edit for the item as it is declared now, which an update may have changed. */
  KeyEdit withOrigin(Origin present) {
    return new KeyEdit(Optional.of(present), keymap, keys, command, off);
  }

  boolean changesNothing() {
    return !off && keymap.isEmpty() && keys.isEmpty() && command.isEmpty();
  }

  private String emptyIfDeclared(String value, Function<Origin, String> part) {
    return origin.map(part).filter(value::equals).isPresent() ? "" : value;
  }

  private static KeyEdit read(CheckedJsonObject edit) {
    edit.allowOnly("default", "keymap", "keys", "command", "off");
    Optional<Origin> origin =
        edit.object("default")
            .map(
                item ->
                    new Origin(
                        item.requireText("addon").strip(),
                        item.requireText("keymap").strip(),
                        keysIn(item),
                        commandIn(item),
                        item.flag("only")));
    if (origin.isEmpty()) {
      Stream.of("keys", "command").forEach(edit::requireText);
    }
    return new KeyEdit(
        origin,
        edit.text("keymap").strip().toLowerCase(Locale.ROOT),
        keysIn(edit),
        commandIn(edit),
        edit.flag("off"));
  }

  private static String keysIn(CheckedJsonObject entry) {
    return normalized(entry, "keys", keys -> Chord.parse(keys).toString());
  }

  private static String commandIn(CheckedJsonObject entry) {
    return normalized(
        entry, "command", text -> CommandText.format(Batch.parse(text).toCall("Commands")));
  }

  /** Reads a member and normalises its spelling, so that equal keys and commands compare equal. */
  private static String normalized(
      CheckedJsonObject entry, String name, UnaryOperator<String> normalizer) {
    String text = entry.text(name);
    try {
      return text.isBlank() ? "" : normalizer.apply(text);
    } catch (MortiseException e) {
      throw entry.error(e.getMessage());
    }
  }

  private Map<String, Object> write() {
    return CheckedJsonObject.of(
        "default",
        origin
            .map(
                item ->
                    CheckedJsonObject.of(
                        "addon",
                        item.addon(),
                        "keymap",
                        item.keymap(),
                        "keys",
                        item.keys(),
                        "command",
                        item.command(),
                        "only",
                        item.only()))
            .orElse(Map.of()),
        "keymap",
        keymap,
        "keys",
        keys,
        "command",
        command,
        "off",
        off);
  }
}
