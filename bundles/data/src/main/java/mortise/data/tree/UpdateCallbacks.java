package mortise.data.tree;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;

/**
 * Runs the update callbacks of one store's properties. A callback that would trigger itself again,
 * directly or through others, is skipped with a warning.
 */
public final class UpdateCallbacks {
  private static final int MAX_DEPTH = 100;

  /**
   * The property whose change runs a callback. Two triggers are equal if they are the same property
   * of the same group.
   */
  public interface Trigger {
    String path();
  }

  private final Consumer<String> warnings;
  private final List<Trigger> running = new ArrayList<>();
  private boolean off;

  UpdateCallbacks(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /** Turns off the update callbacks of this store for good. */
  public void switchOff() {
    off = true;
  }

  /** Runs work whose changes trigger no update callbacks. */
  public void without(Runnable work) {
    boolean before = off;
    off = true;
    try {
      work.run();
    } finally {
      off = before;
    }
  }

  public void run(Trigger changed, Runnable callback) {
    if (off) {
      return;
    }
    int first = running.indexOf(changed);
    if (first >= 0) {
      warnings.accept(
          "Update callbacks form a loop, which was cut off: "
              + Stream.concat(running.stream().skip(first), Stream.of(changed))
                  .map(Trigger::path)
                  .collect(joining(" -> "))
              + ".");
      return;
    }
    if (running.size() == MAX_DEPTH) {
      throw new MortiseException(
          "Update callbacks lead from "
              + running.get(0).path()
              + " to "
              + changed.path()
              + ", deeper than the limit of "
              + MAX_DEPTH
              + ".");
    }
    running.add(changed);
    try {
      callback.run();
    } finally {
      running.remove(running.size() - 1);
    }
  }
}
