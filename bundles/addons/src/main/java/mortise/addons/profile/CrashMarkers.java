package mortise.addons.profile;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mortise.addons.source.ClassContents;
import mortise.api.context.MortiseException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Finds out which build was starting when a process ended. While a build starts, the profile
 * contains an empty marker file whose name identifies the build and the process.
 *
 * <p>A kill from outside leaves a marker too. One marker is therefore enough to skip a build only
 * if its code could end the process. Any other build is skipped after two markers with no finished
 * start between them.
 */
public final class CrashMarkers {
  private static final Logger LOG = LoggerFactory.getLogger(CrashMarkers.class);
  private static final Pattern NAME = Pattern.compile("([0-9a-f]{64})\\.(\\d{1,18})\\..*");
  // These are spelled as in a class file's constant pool, where a name follows its length.
  private static final List<String> PROCESS_ENDING_NAMES =
      List.of("\0\4exit", "\0\4halt", "\0\13loadLibrary", "sun/misc/Unsafe");

  private final Path folder;
  private final Map<String, List<Path>> markersByBuild = new ConcurrentHashMap<>();

  /** Reads the markers that ended processes have left. */
  public CrashMarkers(Path profile) {
    this.folder = profile.resolve("starting");
    for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
      Matcher name = NAME.matcher(file.getName());
      long written = file.lastModified();
      // A process that started after the marker was written has merely reused the process id.
      if (name.matches()
          && written > 0
          && ProcessHandle.of(Long.parseLong(name.group(2)))
              .filter(
                  process ->
                      process.info().startInstant().map(Instant::toEpochMilli).orElse(0L)
                          <= written)
              .isEmpty()) {
        markersByBuild
            .computeIfAbsent(name.group(1), build -> new ArrayList<>())
            .add(file.toPath());
      }
    }
  }

  /** Runs a build's code. A marker stays behind if the process ends meanwhile. */
  public <T> T runMarked(String build, Supplier<T> code) {
    File marker =
        folder
            .resolve(
                build
                    + "."
                    + ProcessHandle.current().pid()
                    + "."
                    + Long.toHexString(ThreadLocalRandom.current().nextLong()))
            .toFile();
    try {
      folder.toFile().mkdir();
      marker.createNewFile();
    } catch (IOException e) {
      LOG.warn("A crash of {} would go unnoticed", build, e);
    }
    try {
      return code.get();
    } finally {
      if (!isExiting()) {
        marker.delete();
      }
    }
  }

  /** Throws, with the cause, if the markers show that this build has ended the process. */
  public void requireNoCrash(InstallationWithJar withJar) throws IOException {
    int times = markersByBuild.getOrDefault(withJar.installation().build(), List.of()).size();
    if (times > 1 || (times == 1 && ClassContents.mention(withJar.jar(), PROCESS_ENDING_NAMES))) {
      throw new MortiseException(
          "it was skipped, since Mortise ended while it was starting. Enable or reload it to try again.");
    }
  }

  /** Whether a process has ended while a build was starting. */
  public boolean hasMarker(String build) {
    return markersByBuild.containsKey(build);
  }

  /** Deletes a build's markers, so that the build may start again. */
  public void clear(String build) {
    Optional.ofNullable(markersByBuild.remove(build))
        .ifPresent(files -> files.forEach(file -> file.toFile().delete()));
  }

  private static boolean isExiting() {
    try {
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
      return false;
    } catch (IllegalStateException exiting) {
      return true;
    }
  }
}
