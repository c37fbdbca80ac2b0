package mortise.data.tree;

import java.util.ArrayList;
import java.util.List;

/**
 * The states of the document that undo and redo can reach. The states share all unchanged data.
 *
 * <p>The store shows the present state plus the edits of every open {@link Draft}. Other changes
 * may be made while a draft is open. Their undo steps do not include the draft's edits, and
 * dropping the draft does not take them back.
 */
public final class UndoHistory {
  private record State(String label, Node document, Object source) {}

  /** The edits of a modal run so far. They become one undo step when the run finishes. */
  public static final class Draft {
    private Node document;

    private Draft(Node document) {
      this.document = document;
    }
  }

  /** Is told of each change that becomes an undo step or joins one. */
  public interface StepListener {
    void pushed(String label, Change change, boolean joinsLastStep);
  }

  private final List<StepListener> listeners = new ArrayList<>();
  private final Store store;
  private final List<State> states =
      new ArrayList<>(List.of(new State("", Node.EMPTY, new Object())));
  private final List<Draft> drafts = new ArrayList<>();
  private int position;
  private long resets;

  public UndoHistory(Store store) {
    this.store = store;
  }

  public void addListener(StepListener listener) {
    listeners.add(listener);
  }

  /** Returns a number that changes whenever another document takes the present one's place. */
  public long generation() {
    return resets;
  }

  /** The document without any draft's edits. */
  public Node present() {
    return states.get(position).document();
  }

  /** The token that was passed to {@link #push} for the present state. */
  public Object source() {
    return states.get(position).source();
  }

  public int position() {
    return position;
  }

  public int size() {
    return states.size();
  }

  public List<String> labels() {
    return states.stream().map(State::label).toList();
  }

  /** Clears the history, and makes a document its only state. No draft may be open. */
  public void reset(String label, Node document) {
    resets++;
    states.clear();
    states.add(new State(label, document, new Object()));
    jump(0);
  }

  /**
   * Records a change that was already made in the store as a new undo step. If the latest step has
   * the same source and there is nothing to redo, the change joins that step instead.
   *
   * @param source a token that identifies what made the change. The history keeps the token, so it
   *     must not refer to an add-on's classes.
   */
  public void push(String label, Object source, Change change) {
    if (!change.isEmpty()) {
      drafts.forEach(draft -> draft.document = change.applyTo(draft.document));
      boolean joins = position == states.size() - 1 && source.equals(source());
      add(new State(label, change.applyTo(present()), source), joins);
      listeners.forEach(listener -> listener.pushed(label, change, joins));
    }
  }

  /**
   * Merges a change that was already made in the store into the present state, without a new undo
   * step.
   */
  public void amend(Change change) {
    drafts.forEach(draft -> draft.document = change.applyTo(draft.document));
    states.set(
        position, new State(states.get(position).label(), change.applyTo(present()), source()));
  }

  /** Goes to the state at a position. Open drafts lose their edits. */
  public void jump(int target) {
    position = target;
    drafts.forEach(draft -> draft.document = present());
    updateStore();
  }

  /** Discards the steps that could be redone. */
  public void discardRedoSteps() {
    states.subList(position + 1, states.size()).clear();
  }

  /** Forgets the oldest states until at most this many steps can be undone. */
  public void trim(int steps) {
    if (position > steps) {
      states.subList(0, position - steps).clear();
      position = steps;
    }
  }

  public Draft open() {
    var draft = new Draft(present());
    drafts.add(draft);
    return draft;
  }

  /** Adds a change that was already made in the store to a draft. */
  public void extend(Draft draft, Change change) {
    draft.document = change.applyTo(draft.document);
  }

  public boolean hasEdits(Draft draft) {
    return !draft.document.equals(present());
  }

  /** Closes a draft, and records its edits as one undo step if it has any. */
  public void finish(Draft draft, String label, Object source) {
    drafts.remove(draft);
    push(label, source, new Change(present(), draft.document));
    updateStore();
  }

  /** Closes a draft, and removes its edits from the store. */
  public void drop(Draft draft) {
    drafts.remove(draft);
    updateStore();
  }

  private void add(State state, boolean joins) {
    if (joins) {
      states.set(position, state);
    } else {
      discardRedoSteps();
      states.add(state);
      position++;
    }
  }

  private void updateStore() {
    Node shown = present();
    for (Draft draft : drafts) {
      shown = new Change(present(), draft.document).applyTo(shown);
    }
    store.replace(Store.DOCUMENT, shown);
  }
}
