package mortise.base;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;

/**
 * The launcher's handle on the kernel, found as a service. A caller that is on the main loop serves
 * the loop's other tasks while it waits. Never call it from inside an operator.
 */
public interface Session {
  /** Starts the main loop and the enabled add-ons, and opens the window if there is one. */
  void start(Console console);

  /**
   * Runs one command line and returns once its effects are in place.
   *
   * @throws CommandFailure if it did not run
   */
  void run(String line);

  /**
   * Like {@link #run} for each line in turn, but quicker.
   *
   * @param goOn is called for each failure with the index of its line, and returns whether to run
   *     the remaining lines
   */
  void runAll(List<String> lines, BiPredicate<Integer, CommandFailure> goOn);

  /** Stops and fails each later command that runs longer than a limit. */
  void limitCommands(Duration limit);

  /** Like {@link #run}, with the arguments given separately so that they need no quoting. */
  void call(String operator, Map<String, ?> arguments);

  /** Reads a line of JSON that a command has printed, as maps, lists and plain values. */
  Optional<Object> parse(String json);

  /** Autosaves unsaved work now and keeps it for recovery, because the process is being ended. */
  void rescue();

  /** Whether code that cannot be stopped is holding the main loop, so that no command can run. */
  boolean isStuck();

  /** Whether the calling thread is inside an operator. Any thread may ask. */
  boolean isExecuting();

  /** Whether the calling thread is the main loop. */
  boolean isOnMainLoop();

  /**
   * Runs work that waits for the main loop. If the caller is the main loop, another thread does the
   * work, and the caller serves the loop meanwhile.
   */
  void runOutsideMainLoop(Runnable work);

  /** The {@code AddonInfo} of each installed add-on. Any thread may ask. */
  List<?> addons();

  /** Blocks until the user quits. */
  void awaitQuit();

  /**
   * Closes the windows and ends the main loop. Call it before the bundles stop, so that nothing is
   * drawn while only some of them are running.
   */
  void stop();
}
