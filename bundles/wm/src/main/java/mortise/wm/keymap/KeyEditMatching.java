package mortise.wm.keymap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;

/**
 * Finds the keymap item that each edit applies to, even after an add-on's update has changed the
 * item's key, arguments or keymap.
 */
final class KeyEditMatching {
  /** Tests of whether an edit's origin and a declared item are the same, the strictest first. */
  private static final List<BiPredicate<KeyEdit.Origin, KeyEdit.Origin>> MATCHERS =
      List.of(
          (recorded, current) ->
              recorded.keymap().equals(current.keymap())
                  && recorded.command().equals(current.command())
                  && recorded.keys().equals(current.keys()),
          (recorded, current) ->
              recorded.keymap().equals(current.keymap())
                  && recorded.command().equals(current.command()),
          (recorded, current) -> recorded.command().equals(current.command()),
          (recorded, current) -> recorded.keys().equals(current.keys()),
          (recorded, current) -> recorded.only() && current.only());

  private KeyEditMatching() {}

  /**
   * Applies the edits. The result has the user's own items first, then the declared items that were
   * given another key or keymap, and then the rest.
   */
  static List<Shortcut> apply(List<KeyEdit> edits, List<Shortcut> declared) {
    var items = new ArrayList<>(declared);
    List<KeyEdit> unmatched = edits.stream().filter(edit -> edit.origin().isPresent()).toList();
    for (BiPredicate<KeyEdit.Origin, KeyEdit.Origin> matcher : MATCHERS) {
      unmatched = unmatched.stream().filter(edit -> !applyToMatch(items, edit, matcher)).toList();
    }
    items.sort(
        Comparator.comparing(
            item -> item.draft().keys().isEmpty() && item.draft().keymap().isEmpty()));
    List<KeyEdit> own = edits.stream().filter(edit -> edit.origin().isEmpty()).toList();
    // The newest item comes first, so that the latest assignment of a key wins.
    for (int at = 0; at < own.size(); at++) {
      items.add(0, Shortcut.own(at + 1, own.get(at)));
    }
    return List.copyOf(items);
  }

  /** Applies an edit to the first unedited item that matches, and returns whether there was one. */
  private static boolean applyToMatch(
      List<Shortcut> items, KeyEdit edit, BiPredicate<KeyEdit.Origin, KeyEdit.Origin> matcher) {
    KeyEdit.Origin recorded = edit.origin().orElseThrow();
    for (int at = 0; at < items.size(); at++) {
      Shortcut item = items.get(at);
      KeyEdit.Origin current = item.draft().origin().orElseThrow();
      if (item.stored().isEmpty()
          && recorded.addon().equals(current.addon())
          && recorded.operator().equals(current.operator())
          && matcher.test(recorded, current)) {
        items.set(at, item.with(edit));
        return true;
      }
    }
    return false;
  }
}
