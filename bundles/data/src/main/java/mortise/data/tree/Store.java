package mortise.data.tree;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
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

  /** What is remembered, and never undone. */
  public static final Location INTERFACE = new Location.Root().member("interface");

  private final BooleanSupplier onOwningThread;
  private final Consumer<String> warnings;
  private final Set<String> warned = ConcurrentHashMap.newKeySet();
  private final UpdateCallbacks updates = new UpdateCallbacks(this::warnOnce);
  private final boolean frozen;
  private volatile Node root;
  private boolean writable;

  public Store(BooleanSupplier onOwningThread, Consumer<String> warnings) {
    this(onOwningThread, warnings, Node.EMPTY, false);
  }

  private Store(
      BooleanSupplier onOwningThread, Consumer<String> warnings, Node root, boolean frozen) {
    this.onOwningThread = onOwningThread;
    this.warnings = warnings;
    this.root = root;
    this.frozen = frozen;
  }

  /**
   * A store apart from the host's state and always open to writes, for one call's arguments or one
   * migration.
   */
  public static Store scratch(Node root, Consumer<String> warnings) {
    var store = new Store(() -> true, warnings, root, false);
    store.writable = true;
    return store;
  }

  public static MortiseException gone() {
    return new MortiseException(
        "This item no longer exists: it was removed, its creation was undone, or its document was closed.");
  }

  /** The present state as a store that any thread may read and none can change. */
  public Store frozen() {
    return new Store(() -> true, this::warnOnce, snapshot(), true);
  }

  public UpdateCallbacks updates() {
    return updates;
  }

  public void requireOwningThread() {
    if (!onOwningThread.getAsBoolean()) {
      throw new MortiseException(
          "The host can be used only on the main loop, where callbacks run. Use context.post, or in a job snapshot.current.");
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

  public boolean isWritable() {
    return writable;
  }

  /** Refuses an action with effects unless a transaction is open. */
  public void requireWritable(Supplier<String> action) {
    requireOwningThread();
    if (!writable) {
      throw new MortiseException(
          "Cannot "
              + action.get()
              + (frozen
                  ? " here: a job only reads. Do it in the action that the job returns."
                  : " here: drawing and polling only read. Do it in an operator's execute."));
    }
  }

  public Node get(Location location) {
    Node group = location.in(snapshot());
    if (group == null) {
      throw gone();
    }
    return group;
  }

  public void update(Location location, UnaryOperator<Node> change) {
    requireWritable(() -> "change data");
    note(location, change);
  }

  /** Puts a whole tree in place, outside any transaction. */
  public void replace(Location location, Node tree) {
    note(location, old -> tree);
  }

  /** Runs work that reads an earlier state through the usual cursors. */
  public <T> T viewing(Node earlier, Supplier<T> work) {
    Node present = snapshot();
    root = earlier;
    try {
      return reading(work);
    } finally {
      root = present;
    }
  }

  /** Writes what the host itself keeps track of, which it may do even while reading. */
  public synchronized void note(Location location, UnaryOperator<Node> change) {
    root = location.put(snapshot(), change.apply(get(location)));
  }

  public void warnOnce(String warning) {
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
