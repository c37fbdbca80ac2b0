package mortise.wm.keymap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import mortise.api.operator.Call;
import mortise.wm.model.Chord;
import mortise.wm.model.CommandText;
import org.junit.jupiter.api.Test;

class KeyEditMatchingTest {
  private static final Shortcut BUMP = item("window", "F5", "counter.bump times=1");
  private static final KeyEdit TO_F9 = BUMP.draft().withKeys(Chord.parse("F9"));

  @Test
  void anEditChangesTheKeyAndKeepsTheId() {
    Shortcut edited = KeyEditMatching.apply(List.of(TO_F9), List.of(BUMP)).get(0);
    assertThat(edited.chord()).hasToString("F9");
    assertThat(edited.id()).isEqualTo(BUMP.id());
  }

  @Test
  void anEditFollowsAnItemWhoseDefaultKeyChanged() {
    assertThat(keysAfter(TO_F9, item("window", "F6", "counter.bump times=1")))
        .containsExactly("F9");
  }

  @Test
  void anEditFollowsAnItemIntoAnotherKeymap() {
    assertThat(keysAfter(TO_F9, item("view3d", "F6", "counter.bump times=1")))
        .containsExactly("F9");
  }

  @Test
  void anEditFollowsAnItemWhoseArgumentsChanged() {
    assertThat(keysAfter(TO_F9, item("window", "F5", "counter.bump times=2")))
        .containsExactly("F9");
  }

  @Test
  void anEditFollowsAnOperatorsOnlyItemThroughAnyChange() {
    KeyEdit edit =
        declared("counter", "window", "F5", "counter.bump times=1", true)
            .draft()
            .withKeys(Chord.parse("F9"));
    assertThat(keysAfter(edit, declared("counter", "view3d", "F6", "counter.bump times=2", true)))
        .containsExactly("F9");
  }

  @Test
  void anEditDoesNotGuessAmongSeveralChangedItems() {
    assertThat(
            keysAfter(
                TO_F9,
                item("window", "F6", "counter.bump times=2"),
                item("window", "F7", "counter.bump times=3")))
        .containsExactly("F6", "F7");
  }

  @Test
  void anEditLeavesAnotherAddonsItemAlone() {
    assertThat(keysAfter(TO_F9, declared("other", "window", "F5", "counter.bump times=1", false)))
        .containsExactly("F5");
  }

  @Test
  void anEditLeavesAnotherOperatorsItemAlone() {
    assertThat(keysAfter(TO_F9, item("window", "F5", "counter.reset"))).containsExactly("F5");
  }

  @Test
  void anExactMatchWinsOverAnEarlierEditThatFitsLoosely() {
    KeyEdit stale =
        item("window", "F4", "counter.bump times=1").draft().withKeys(Chord.parse("F8"));
    assertThat(KeyEditMatching.apply(List.of(stale, TO_F9), List.of(BUMP)))
        .extracting(Shortcut::stored)
        .containsExactly(Optional.of(TO_F9));
  }

  @Test
  void theNextEditRefersToTheItemAsItIsDeclaredNow() {
    Shortcut updated = item("window", "F6", "counter.bump times=1");
    assertThat(KeyEditMatching.apply(List.of(TO_F9), List.of(updated)).get(0).draft().origin())
        .isEqualTo(updated.draft().origin());
  }

  @Test
  void anItemWithAChangedKeyIsTriedBeforeUneditedItems() {
    assertThat(keysAfter(TO_F9, item("window", "F1", "counter.reset"), BUMP))
        .containsExactly("F9", "F1");
  }

  @Test
  void theUsersOwnItemsAreTriedFirstAndNewestFirst() {
    KeyEdit older = KeyEdit.own("window", Chord.parse("F1"), Call.of("test.older"));
    KeyEdit newer = KeyEdit.own("window", Chord.parse("F1"), Call.of("test.newer"));
    assertThat(KeyEditMatching.apply(List.of(older, TO_F9, newer), List.of(BUMP)))
        .extracting(Shortcut::command)
        .containsExactly("test.newer", "test.older", BUMP.command());
  }

  @Test
  void takingAwayTheKeySwitchesAnItemOff() {
    assertThat(KeyEditMatching.apply(List.of(BUMP.draft().withKeys(Chord.NONE)), List.of(BUMP)))
        .extracting(Shortcut::isOn)
        .containsExactly(false);
  }

  @Test
  void goingBackToTheDeclaredKeyLeavesNothingToStore() {
    assertThat(TO_F9.changesNothing()).isFalse();
    assertThat(TO_F9.withKeys(BUMP.chord()).changesNothing()).isTrue();
  }

  private static List<String> keysAfter(KeyEdit edit, Shortcut... declared) {
    return KeyEditMatching.apply(List.of(edit), List.of(declared)).stream()
        .map(item -> item.chord().toString())
        .toList();
  }

  private static Shortcut item(String keymap, String keys, String command) {
    return declared("counter", keymap, keys, command, false);
  }

  private static Shortcut declared(
      String addon, String keymap, String keys, String command, boolean only) {
    return Shortcut.declared(
        new KeyEdit.Origin(addon, keymap, keys, command, only),
        CommandText.parse(command).orElseThrow(),
        addon);
  }
}
