package mortise.wm.layout;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mortise.api.keymap.ShortcutInfo;
import mortise.api.property.EnumItem;
import mortise.api.ui.EditorType;
import mortise.wm.keymap.KeyEdit;
import mortise.wm.keymap.Keymaps;
import mortise.wm.keymap.Shortcut;
import mortise.wm.model.Chord;
import mortise.wm.model.WordSearch;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;

/** Names keymaps and their items, and describes conflicts, for the user. */
public record KeymapDescriptions(Registry registry, Keymaps keymaps, Captions captions) {
  /** The keymaps that an item can be put in. */
  public List<EnumItem> choices() {
    return Stream.of(
            Stream.of(Shortcut.WINDOW),
            registry.all(Role.EDITOR).stream()
                .map(Contribution::id)
                .filter(id -> !id.equals(EditorType.TOP_BAR)),
            registry.all(Role.TOOL).stream().map(Contribution::id),
            keymaps.all().stream().map(Shortcut::keymap),
            Stream.of(Shortcut.BUTTON))
        .flatMap(ids -> ids)
        .distinct()
        .map(id -> new EnumItem(id, keymap(id)))
        .toList();
  }

  public String keymap(String id) {
    if (id.equals(Shortcut.WINDOW) || id.equals(Shortcut.BUTTON)) {
      return id.equals(Shortcut.WINDOW) ? "Everywhere" : "Buttons and Fields";
    }
    int dot = id.lastIndexOf('.');
    return registry
        .find(Role.TOOL, id)
        .map(tool -> tool.shownLabel() + " (tool)")
        .or(() -> editor(id))
        .or(
            () ->
                editor(id.substring(0, Math.max(0, dot)))
                    .map(label -> label + " (" + id.substring(dot + 1) + " region)"))
        .orElse(id);
  }

  /** Describes every item for add-ons. */
  public List<ShortcutInfo> infos() {
    return keymaps.all().stream().map(this::infoOf).toList();
  }

  public ShortcutInfo infoOf(Shortcut item) {
    return new DescribedShortcut(item, this);
  }

  public String name(Shortcut item) {
    return captions.of(item.call());
  }

  /**
   * Names all items that compete for this item's key: first those that lose it, and then those that
   * win. The text is empty if there is no conflict.
   */
  public String conflict(Shortcut item) {
    return conflict(item, keymaps.contenders(item));
  }

  /**
   * Like {@link #conflict}, for a key that is about to be assigned.
   *
   * @param replaced the id of an item that the edit would replace, or empty
   */
  public String conflictIf(KeyEdit own, String replaced) {
    return conflict(Shortcut.own(0, own), keymaps.contendersIf(own, replaced));
  }

  /** Returns the items that match all the words and, if a key is given, have that key. */
  public List<Shortcut> find(String words, String keys) {
    Optional<Chord> chord = Optional.of(keys).filter(text -> !text.isBlank()).map(Chord::parse);
    return keymaps.all().stream()
        .filter(item -> chord.map(item.chord()::equals).orElse(true))
        .filter(
            item ->
                words.isBlank()
                    || WordSearch.holdsAll(
                        String.join(
                            " ", name(item), item.command(), item.owner(), item.chord().toString()),
                        words.strip()))
        .toList();
  }

  private String conflict(Shortcut item, List<Shortcut> contenders) {
    int place = Math.max(0, contenders.indexOf(item));
    String losers =
        contenders.stream().skip(place + 1L).map(this::describe).collect(joining(" and "));
    String winners = contenders.stream().limit(place).map(this::describe).collect(joining(" and "));
    return ((losers.isEmpty() ? "" : "Wins over " + losers + ". ")
            + (winners.isEmpty()
                ? ""
                : winners
                    + (place == 1 ? " wins whenever it can run." : " win whenever they can run.")))
        .strip();
  }

  private String describe(Shortcut item) {
    return name(item)
        + " ("
        + (item.isOwn() ? "yours" : item.owner())
        + ", "
        + keymap(item.keymap())
        + ")";
  }

  private Optional<String> editor(String id) {
    return registry.find(Role.EDITOR, id).map(Contribution::shownLabel);
  }
}
