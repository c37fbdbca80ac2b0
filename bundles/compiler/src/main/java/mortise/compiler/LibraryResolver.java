package mortise.compiler;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/** The service that turns the coordinates in {@code @Addon(libraries)} into JARs. */
public interface LibraryResolver {
  /** One JAR, with its coordinates as {@code GROUP:ARTIFACT:VERSION}. */
  record Library(String coordinates, Path jar) {}

  /**
   * How to reach the repositories.
   *
   * @param settings the user's Maven settings, if they are not in the usual place
   * @param timeout how long a server may be silent
   * @param progress takes the fraction that is downloaded, and throws to cancel the download
   */
  record Network(Optional<Path> settings, Duration timeout, DoubleConsumer progress) {}

  /**
   * Returns the JARs of some artifacts and of all that those need at run time, in class path order.
   *
   * @throws mortise.api.context.MortiseException with the cause, if an artifact cannot be had
   */
  List<Library> resolve(List<String> coordinates, Network network);
}
