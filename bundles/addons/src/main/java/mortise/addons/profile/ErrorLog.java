package mortise.addons.profile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import mortise.base.IdFolder;
import mortise.base.Messages;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps each add-on's latest errors in the profile, so that the command line can show errors that
 * happened in the window. Any thread may use it.
 */
public final class ErrorLog {
  private static final Logger LOG = LoggerFactory.getLogger(ErrorLog.class);
  private static final int KEPT = 10;
  private static final int MAX_LENGTH = 1000;

  private final Path folder;

  public ErrorLog(Path profile) {
    this.folder = profile.resolve("logs").resolve("errors");
  }

  /** The errors of the installed build, oldest first. Errors of other builds are left out. */
  public synchronized List<String> of(Installation installation) {
    try {
      Path file = fileOf(installation.id());
      List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of();
      return lines.indexOf(installation.build()) == 0 ? lines.subList(1, lines.size()) : List.of();
    } catch (IOException e) {
      LOG.warn("Cannot read the errors of {}", installation.id(), e);
      return List.of();
    }
  }

  public synchronized void add(Installation installation, String error) {
    String line = Messages.oneLine(error.substring(0, Math.min(error.length(), MAX_LENGTH)));
    var lines = new ArrayList<>(of(installation));
    lines.remove(line);
    lines.add(line);
    lines.subList(0, Math.max(0, lines.size() - KEPT)).clear();
    lines.add(0, installation.build());
    try {
      Files.createDirectories(folder);
      Files.write(fileOf(installation.id()), String.join("\n", lines).getBytes(UTF_8));
    } catch (IOException e) {
      LOG.warn("Cannot keep an error of {}", installation.id(), e);
    }
  }

  public synchronized void forget(String id) {
    fileOf(id).toFile().delete();
  }

  private Path fileOf(String id) {
    return new IdFolder(folder, ".txt").pathOf(id);
  }
}
