package mortise.data.tree;

import java.util.ArrayList;
import java.util.List;

/**
 * The states of the document that undo and redo reach. They share all that they did not change.
 *
 * <p>The store shows the present state plus the edits of any open {@link Draft}. Other changes go
 * on meanwhile, and neither take a draft's edits into their steps nor are lost when it is dropped.
 */
public final class UndoHistory {
  private record State(String label, Node document, Object source) {}

  /** Edits that are on their way to being one step. */
  public static final class Draft {
    private Node document;

    private Draft(Node document) {
      this.document = document;
    }
  }

  private final Store store;
  private final List<State> states =
      new ArrayList<>(List.of(new State("", Node.EMPTY, new Object())));
  private final List<Draft> drafts = new ArrayList<>();
  private int at;

  public UndoHistory(Store store) {
    this.store = store;
  }

  /** The document without any draft's edits. */
  public Node present() {
    return states.get(at).document();
  }

  /** What made the present state. */
  public Object source() {
    return states.get(at).source();
  }

  public int position() {
    return at;
  }

  public int size() {
    return states.size();
  }

  public List<String> labels() {
    return states.stream().map(State::label).toList();
  }

  /** Starts again from one state. No draft may be open. */
  public void reset(String label, Node document) {
    states.clear();
    states.add(new State(label, document, new Object()));
    jump(0);
  }

  /**
   * Records a change that the store has taken as a step, or as part of the latest one if that has
   * the same source.
   *
   * @param source a token that holds no add-on's class
   */
  public void push(String label, Object source, Change change) {
    if (!change.isEmpty()) {
      drafts.forEach(draft -> draft.document = change.applyTo(draft.document));
      add(new State(label, change.applyTo(present()), source));
    }
  }

  /** Makes a change that the store has taken part of the present state. */
  public void amend(Change change) {
    drafts.forEach(draft -> draft.document = change.applyTo(draft.document));
    states.set(at, new State(states.get(at).label(), change.applyTo(present()), source()));
  }

  /** Goes to the state at a position. Open drafts lose their edits. */
  public void jump(int position) {
    at = position;
    drafts.forEach(draft -> draft.document = present());
    show();
  }

  /** Forgets what could be redone. */
  public void dropFuture() {
    states.subList(at + 1, states.size()).clear();
  }

  /** Forgets the oldest states until at most this many steps can be undone. */
  public void trim(int steps) {
    if (at > steps) {
      states.subList(0, at - steps).clear();
      at = steps;
    }
  }

  public Draft open() {
    var draft = new Draft(present());
    drafts.add(draft);
    return draft;
  }

  /** Records a change that the store has taken as part of a draft. */
  public void extend(Draft draft, Change change) {
    draft.document = change.applyTo(draft.document);
  }

  public boolean hasEdits(Draft draft) {
    return !draft.document.equals(present());
  }

  /** Makes a draft's edits a step, if it has any. */
  public void finish(Draft draft, String label, Object source) {
    drafts.remove(draft);
    push(label, source, new Change(present(), draft.document));
    show();
  }

  /** Takes a draft's edits back. */
  public void drop(Draft draft) {
    drafts.remove(draft);
    show();
  }

  private void add(State state) {
    if (at == states.size() - 1 && state.source().equals(source())) {
      states.set(at, state);
    } else {
      dropFuture();
      states.add(state);
      at++;
    }
  }

  private void show() {
    Node shown = present();
    for (Draft draft : drafts) {
      shown = new Change(present(), draft.document).applyTo(shown);
    }
    store.replace(Store.DOCUMENT, shown);
  }
}
