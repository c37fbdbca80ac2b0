package mortise.host;

import java.nio.file.Path;
import java.util.ServiceLoader;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import mortise.base.CommandFailure;
import mortise.base.ToolkitPreparation;
import mortise.launch.DisplayCheck;

/**
 * Connects to the display and prepares the toolkit on a thread of its own, while the framework
 * starts.
 */
final class WindowPreparation {
  private final FutureTask<Boolean> work;

  /** Begins the work. */
  WindowPreparation(Path distribution, Path profile) {
    work =
        new FutureTask<>(
            () -> {
              DisplayCheck.require(" Use \"mortise run\" to work without one.");
              for (ToolkitPreparation toolkit : ServiceLoader.load(ToolkitPreparation.class)) {
                toolkit.prepare(distribution.resolve("fonts"), profile.resolve("cache"));
              }
              return true;
            });
    var thread = new Thread(work, "mortise-toolkit");
    thread.setDaemon(true);
    thread.start();
  }

  /**
   * Waits for the work, which changes system properties for a while and so must be over before any
   * add-on runs.
   *
   * @throws CommandFailure if there is no display
   */
  void await() {
    try {
      work.get();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof CommandFailure failure
          ? failure
          : new IllegalStateException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
