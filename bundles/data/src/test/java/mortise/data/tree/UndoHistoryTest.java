package mortise.data.tree;

import static mortise.data.tree.Trees.assertHolds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class UndoHistoryTest {
  private final Store store = new Store(() -> true, warning -> {});
  private final UndoHistory history = new UndoHistory(store);

  @BeforeEach
  void start() {
    history.reset("Start", Node.EMPTY);
  }

  private Change set(String key, int value) {
    Node before = store.get(Store.DOCUMENT);
    store.replace(Store.DOCUMENT, before.with(key, value));
    return new Change(before, store.get(Store.DOCUMENT));
  }

  private void step(String key, int value) {
    history.push(key + value, new Object(), set(key, value));
  }

  private UndoHistory.Draft draft(String key, int value) {
    UndoHistory.Draft draft = history.open();
    history.extend(draft, set(key, value));
    return draft;
  }

  private void assertShown(String json) {
    assertHolds(store.get(Store.DOCUMENT), json);
  }

  @Test
  void jumpingShowsTheStateAtAPosition() {
    step("a", 1);
    step("a", 2);
    history.jump(1);
    assertShown("{'a': 1}");
    history.jump(2);
    assertShown("{'a': 2}");
  }

  @Test
  void anEmptyChangeMakesNoStep() {
    step("a", 1);
    step("a", 1);
    assertThat(history.labels()).containsExactly("Start", "a1");
  }

  @Test
  void aNewStepDiscardsTheRedoSteps() {
    step("a", 1);
    step("a", 2);
    history.jump(1);
    step("b", 1);
    assertThat(history.labels()).containsExactly("Start", "a1", "b1");
  }

  @Test
  void changesFromOneSourceJoinOneStep() {
    history.push("First", "drag", set("a", 1));
    history.push("Second", "drag", set("b", 2));
    assertThat(history.labels()).containsExactly("Start", "Second");
    assertHolds(history.present(), "{'a': 1, 'b': 2}");
  }

  @Test
  void aStepThatWasReachedByUndoIsNotJoined() {
    history.push("First", "drag", set("a", 1));
    step("b", 1);
    history.jump(1);
    history.push("Second", "drag", set("a", 2));
    assertThat(history.labels()).containsExactly("Start", "First", "Second");
  }

  @Test
  void amendingChangesThePresentStateWithoutAStep() {
    step("a", 1);
    history.amend(set("b", 2));
    assertThat(history.labels()).containsExactly("Start", "a1");
    assertHolds(history.present(), "{'a': 1, 'b': 2}");
  }

  @Test
  void trimmingForgetsTheOldestStates() {
    IntStream.rangeClosed(1, 4).forEach(value -> step("a", value));
    history.trim(2);
    assertThat(history.labels()).containsExactly("a2", "a3", "a4");
    assertThat(history.position()).isEqualTo(2);
  }

  @Test
  void aFinishedDraftIsOneStep() {
    UndoHistory.Draft draft = draft("a", 1);
    history.extend(draft, set("b", 2));
    history.finish(draft, "Move", draft);
    assertThat(history.labels()).containsExactly("Start", "Move");
    assertHolds(history.present(), "{'a': 1, 'b': 2}");
  }

  @Test
  void aDraftWithoutEditsMakesNoStep() {
    history.finish(history.open(), "Move", "move");
    assertThat(history.labels()).containsExactly("Start");
  }

  @Test
  void aStepBesideADraftHoldsNoneOfItsEdits() {
    draft("a", 1);
    step("b", 2);
    assertHolds(history.present(), "{'b': 2}");
    assertShown("{'a': 1, 'b': 2}");
  }

  @Test
  void droppingADraftKeepsTheStepsMadeBesideIt() {
    UndoHistory.Draft draft = draft("a", 1);
    step("b", 2);
    history.drop(draft);
    assertShown("{'b': 2}");
  }

  @Test
  void droppingOneDraftKeepsTheEditsOfAnother() {
    UndoHistory.Draft first = draft("a", 1);
    draft("b", 2);
    history.drop(first);
    assertShown("{'b': 2}");
  }

  @Test
  void aLaterStepOverridesADraftsValue() {
    UndoHistory.Draft draft = draft("a", 1);
    step("a", 2);
    history.finish(draft, "Move", draft);
    assertShown("{'a': 2}");
  }

  @Test
  void jumpingTakesBackTheEditsOfOpenDrafts() {
    step("a", 1);
    UndoHistory.Draft draft = draft("b", 2);
    assertThat(history.hasEdits(draft)).isTrue();
    history.jump(0);
    assertThat(history.hasEdits(draft)).isFalse();
    assertShown("{}");
  }
}
