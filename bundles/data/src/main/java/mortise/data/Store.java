package mortise.data;

import java.util.HashSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import mortise.api.context.MortiseException;

/** The present state: one immutable tree that is replaced on each write, by one thread. */
public final class Store {
  /** What is undone. */
  public static final Location DOCUMENT = new Location.Root().member("document");

  /** What is saved in the profile, by add-on id. */
  public static final Location PREFERENCES = new Location.Root().member("preferences");

  /** What is remembered while the host runs, and never undone. */
  public static final Location INTERFACE = new Location.Root().member("interface");

  private final BooleanSupplier onOwningThread;
  private final Consumer<String> warnings;
  private final Set<String> warned = new HashSet<>();
  private Node root = Node.EMPTY;
  private boolean writable;

  public Store(BooleanSupplier onOwningThread, Consumer<String> warnings) {
    this.onOwningThread = onOwningThread;
    this.warnings = warnings;
  }

  /** A store apart from the host's state and always open to writes, for one call's arguments. */
  public static Store scratch() {
    var store = new Store(() -> true, warning -> {});
    store.writable = true;
    return store;
  }

  public void requireOwningThread() {
    if (!onOwningThread.getAsBoolean()) {
      throw new MortiseException(
          "The host can be used only on the main loop, where callbacks run.");
    }
  }

  /** The whole state, which costs nothing to keep. */
  public Node snapshot() {
    requireOwningThread();
    return root;
  }

  /** Runs work that may write. All that it wrote is dropped if it throws or returns false. */
  public boolean transaction(BooleanSupplier work) {
    Node before = snapshot();
    boolean keep = false;
    try {
      keep = withAccess(true, work::getAsBoolean);
      return keep;
    } finally {
      if (!keep) {
        root = before;
      }
    }
  }

  /** Runs work that may not write, even inside a transaction. */
  public <T> T reading(Supplier<T> work) {
    return withAccess(false, work);
  }

  /** Refuses an action with effects unless a transaction is open. */
  public void requireWritable(Supplier<String> action) {
    requireOwningThread();
    if (!writable) {
      throw new MortiseException(
          "Cannot "
              + action.get()
              + " here: drawing and polling only read. Do it in an operator's execute.");
    }
  }

  public Node get(Location location) {
    Node group = location.in(snapshot());
    if (group == null) {
      throw new MortiseException(
          "This item no longer exists: it was removed, or its creation was undone.");
    }
    return group;
  }

  public void update(Location location, UnaryOperator<Node> change) {
    requireWritable(() -> "change data");
    root = location.put(root, change.apply(get(location)));
  }

  void warnOnce(String warning) {
    if (warned.add(warning)) {
      warnings.accept(warning);
    }
  }

  private <T> T withAccess(boolean write, Supplier<T> work) {
    boolean before = writable;
    writable = write;
    try {
      return work.get();
    } finally {
      writable = before;
    }
  }
}
