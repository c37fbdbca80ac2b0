package mortise.wm.keymap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;

/**
 * Finds the item that each edit means, also once an update has changed its key, arguments or
 * keymap.
 */
final class KeyEditMatching {
  /** From the surest likeness of an item as it was and as it is, to the least. */
  private static final List<BiPredicate<KeyEdit.Origin, KeyEdit.Origin>> LIKENESSES =
      List.of(
          (was, is) ->
              was.keymap().equals(is.keymap())
                  && was.command().equals(is.command())
                  && was.keys().equals(is.keys()),
          (was, is) -> was.keymap().equals(is.keymap()) && was.command().equals(is.command()),
          (was, is) -> was.command().equals(is.command()),
          (was, is) -> was.keys().equals(is.keys()),
          (was, is) -> was.only() && is.only());

  private KeyEditMatching() {}

  /**
   * The user's own items, the declared ones that were given another key or keymap, and then the
   * rest.
   */
  static List<Shortcut> apply(List<KeyEdit> edits, List<Shortcut> declared) {
    var items = new ArrayList<>(declared);
    List<KeyEdit> left = edits.stream().filter(edit -> edit.origin().isPresent()).toList();
    for (BiPredicate<KeyEdit.Origin, KeyEdit.Origin> likeness : LIKENESSES) {
      left = left.stream().filter(edit -> !claim(items, edit, likeness)).toList();
    }
    items.sort(
        Comparator.comparing(
            item -> item.draft().keys().isEmpty() && item.draft().keymap().isEmpty()));
    List<KeyEdit> own = edits.stream().filter(edit -> edit.origin().isEmpty()).toList();
    // The newest comes first, so that giving a key away again takes effect.
    for (int at = 0; at < own.size(); at++) {
      items.add(0, Shortcut.own(at + 1, own.get(at)));
    }
    return List.copyOf(items);
  }

  private static boolean claim(
      List<Shortcut> items, KeyEdit edit, BiPredicate<KeyEdit.Origin, KeyEdit.Origin> likeness) {
    KeyEdit.Origin was = edit.origin().orElseThrow();
    for (int at = 0; at < items.size(); at++) {
      Shortcut item = items.get(at);
      KeyEdit.Origin is = item.draft().origin().orElseThrow();
      if (item.stored().isEmpty()
          && was.addon().equals(is.addon())
          && was.operator().equals(is.operator())
          && likeness.test(was, is)) {
        items.set(at, item.with(edit));
        return true;
      }
    }
    return false;
  }
}
