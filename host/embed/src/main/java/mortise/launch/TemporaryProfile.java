package mortise.launch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** An empty profile inside the cache of the user's profile. Closing it deletes its folder. */
public record TemporaryProfile(Path folder) implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(TemporaryProfile.class);

  /** Creates one inside a profile. */
  public static TemporaryProfile in(Path profile) {
    try {
      return new TemporaryProfile(
          Files.createTempDirectory(Files.createDirectories(profile.resolve("cache")), "check-"));
    } catch (IOException e) {
      throw Profile.unusable(profile, e);
    }
  }

  @Override
  public void close() {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException | UncheckedIOException e) {
      LOG.warn("Cannot delete {}", folder, e);
    }
  }
}
