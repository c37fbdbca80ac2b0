package mortise.addons.profile;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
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
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import mortise.api.context.MortiseException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Finds out which build was starting when a process ended. While one starts, an empty file in the
 * profile names it and the process.
 *
 * <p>A kill from outside leaves such a file too. So one is enough only against a build that has the
 * means to end the process, and any other needs two with no finished start between.
 */
public final class CrashMarkers {
  private static final Logger LOG = LoggerFactory.getLogger(CrashMarkers.class);
  private static final Pattern NAME = Pattern.compile("([0-9a-f]{64})\\.(\\d{1,18})\\..*");
  // As a class file's constant pool spells them, after their length.
  private static final List<String> MEANS =
      List.of("\0\4exit", "\0\4halt", "\0\13loadLibrary", "sun/misc/Unsafe");

  private final Path folder;
  private final Map<String, List<Path>> left = new ConcurrentHashMap<>();

  /** Reads what ended processes have left. */
  public CrashMarkers(Path profile) {
    this.folder = profile.resolve("starting");
    for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
      Matcher name = NAME.matcher(file.getName());
      long written = file.lastModified();
      // A later process may have been given the same number.
      if (name.matches()
          && written > 0
          && ProcessHandle.of(Long.parseLong(name.group(2)))
              .filter(
                  process ->
                      process.info().startInstant().map(Instant::toEpochMilli).orElse(0L)
                          <= written)
              .isEmpty()) {
        left.computeIfAbsent(name.group(1), build -> new ArrayList<>()).add(file.toPath());
      }
    }
  }

  /** Runs a build's code, leaving its name behind if the process ends meanwhile. */
  public <T> T during(String build, Supplier<T> code) {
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

  /** Refuses a build that has ended the process, with the cause as the rest of a sentence. */
  public void requireHarmless(InstallationWithJar withJar) throws IOException {
    int times = left.getOrDefault(withJar.installation().build(), List.of()).size();
    if (times > 1 || (times == 1 && hasTheMeans(withJar.jar()))) {
      throw new MortiseException(
          "it was skipped, since Mortise ended while it was starting. Enable or reload it to try again.");
    }
  }

  /** Whether a process has ended while a build was starting. */
  public boolean suspects(String build) {
    return left.containsKey(build);
  }

  /** Forgets what is held against a build. */
  public void forgive(String build) {
    Optional.ofNullable(left.remove(build))
        .ifPresent(files -> files.forEach(file -> file.toFile().delete()));
  }

  private static boolean hasTheMeans(byte[] jar) throws IOException {
    try (var in = new ZipInputStream(new ByteArrayInputStream(jar))) {
      for (ZipEntry entry; (entry = in.getNextEntry()) != null; ) {
        if (entry.getName().endsWith(".class")
            && MEANS.stream()
                .anyMatch(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1)::contains)) {
          return true;
        }
      }
      return false;
    }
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
