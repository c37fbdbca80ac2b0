package mortise.data;

import java.util.ArrayDeque;
import java.util.Deque;

/** The documents before and after the present one. Steps share all that they did not change. */
public final class UndoHistory {
  private static final int MAX_STEPS = 1000;

  private final Deque<Node> past = new ArrayDeque<>();
  private final Deque<Node> future = new ArrayDeque<>();

  /** Records a change away from this document. */
  public void push(Node before) {
    future.clear();
    past.push(before);
    if (past.size() > MAX_STEPS) {
      past.removeLast();
    }
  }

  public boolean canUndo() {
    return !past.isEmpty();
  }

  public boolean canRedo() {
    return !future.isEmpty();
  }

  /** Steps back from the present document and returns the one before it. */
  public Node undo(Node present) {
    return step(past, future, present);
  }

  /** Steps forward from the present document and returns the one after it. */
  public Node redo(Node present) {
    return step(future, past, present);
  }

  public void clear() {
    past.clear();
    future.clear();
  }

  private static Node step(Deque<Node> from, Deque<Node> to, Node present) {
    Node next = from.pop();
    to.push(present);
    return next;
  }
}
