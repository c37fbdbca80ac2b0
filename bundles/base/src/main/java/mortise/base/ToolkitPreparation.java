package mortise.base;

import java.nio.file.Path;

/**
 * The part of setting up a toolkit that needs neither the framework nor the user's preferences. The
 * command line finds it with {@link java.util.ServiceLoader}, and runs it while the framework
 * starts.
 */
public interface ToolkitPreparation {
  /**
   * Loads the fonts and the look and feel. What fails here is tried again, and reported, when the
   * window opens.
   */
  void prepare(Path fontFolder, Path cacheFolder) throws InterruptedException;
}
