package mortise.data.tree;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import mortise.api.context.MortiseException;

/**
 * Holds the host's current state as one immutable tree. Each write replaces the tree, and only the
 * owning thread may use the store.
 */
public final class Store {
  /** The document, which is the only part that undo and redo affect. */
  public static final Location DOCUMENT = new Location.Root().member("document");

  /** The preferences by add-on id, which are saved in the profile. */
  public static final Location PREFERENCES = new Location.Root().member("preferences");

  /** The interface state, which is remembered but never undone. */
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
   * Creates a separate store that is always writable. It holds the arguments of one operator call,
   * or the working copy of one migration.
   */
  public static Store scratch(Node root, Consumer<String> warnings) {
    var store = new Store(() -> true, warnings, root, false);
    store.writable = true;
    return store;
  }

  public static MortiseException itemGone() {
    return new MortiseException(
        "This item no longer exists: it was removed, its creation was undone, or its document was closed.");
  }

  /** Returns a read-only store with the current state, which any thread may read. */
  public Store frozen() {
    return new Store(() -> true, this::warnOnce, snapshot(), true);
  }

  public UpdateCallbacks updates() {
    return updates;
  }

  public boolean isOnOwningThread() {
    return onOwningThread.getAsBoolean();
  }

  public void requireOwningThread() {
    if (!onOwningThread.getAsBoolean()) {
      throw new MortiseException(
          "The host can be used only on the main loop, where callbacks run. Use context.post, or in a job snapshot.current.");
    }
  }

  /** Returns the whole state. The tree is immutable, so nothing is copied. */
  public Node snapshot() {
    requireOwningThread();
    return root;
  }

  /**
   * Runs work that may write. All its writes are rolled back if it throws or returns false.
   * Transactions may be nested.
   */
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
    Node group = location.groupIn(snapshot());
    if (group == null) {
      throw itemGone();
    }
    return group;
  }

  public void update(Location location, UnaryOperator<Node> change) {
    requireWritable(() -> "change data");
    updateUnchecked(location, change);
  }

  /** Replaces the group at a location. This needs no open transaction. */
  public void replace(Location location, Node tree) {
    updateUnchecked(location, old -> tree);
  }

  /** Runs read-only work during which all cursors see an earlier snapshot. */
  public <T> T viewing(Node earlier, Supplier<T> work) {
    Node present = snapshot();
    root = earlier;
    try {
      return reading(work);
    } finally {
      root = present;
    }
  }

  /**
   * Like {@link #update}, but allowed without a transaction and in read-only work. It is for the
   * host's own bookkeeping, such as a computed default.
   */
  public synchronized void updateUnchecked(Location location, UnaryOperator<Node> change) {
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
