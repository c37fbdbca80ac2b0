package mortise.addons.source;

import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import mortise.api.context.MortiseException;
import mortise.data.file.LiveFile;
import mortise.data.file.SafeFiles;

/** Finds changes by comparing the times and sizes of the watched files again and again. */
final class PolledChanges implements FileChanges {
  private static final long SHORTEST_PAUSE_MILLIS = 100;

  /** A pause is this many times as long as a comparison, so large folders cost little processor. */
  private static final int PAUSE_FACTOR = 20;

  private final Consumer<String> warnings;
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Set<Path> warned = new HashSet<>();

  /** For each source, the stamps of its files at the last comparison. */
  private final Map<Path, Map<Path, Object>> known = new HashMap<>();

  private volatile long comparisonMillis;

  PolledChanges(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  @Override
  public synchronized void watch(Set<Path> sources) {
    // A source that was already watched keeps its stamps, so that no change to it is missed.
    known.keySet().retainAll(sources);
    sources.forEach(source -> known.computeIfAbsent(source, this::stampsOf));
  }

  @Override
  public void await() throws InterruptedException {
    boolean changed = false;
    while (!changed) {
      changed = await(Math.max(SHORTEST_PAUSE_MILLIS, PAUSE_FACTOR * comparisonMillis));
    }
  }

  @Override
  public boolean await(long millis) throws InterruptedException {
    if (closed.await(millis, TimeUnit.MILLISECONDS)) {
      throw new ClosedWatchServiceException();
    }
    return compare();
  }

  @Override
  public void close() {
    closed.countDown();
  }

  private synchronized boolean compare() {
    long start = System.nanoTime();
    boolean changed = false;
    for (Map.Entry<Path, Map<Path, Object>> source : known.entrySet()) {
      Map<Path, Object> now = stampsOf(source.getKey());
      changed |= !now.equals(source.setValue(now));
    }
    comparisonMillis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    return changed;
  }

  private Map<Path, Object> stampsOf(Path source) {
    var stamps = new HashMap<Path, Object>();
    try {
      for (Path path : Files.isDirectory(source) ? contentOf(source) : List.of(source)) {
        // A folder's own time also changes when an ignored file comes or goes.
        stamps.put(path, Files.isDirectory(path) ? "folder" : LiveFile.stampOf(path));
      }
    } catch (IOException | MortiseException e) {
      if (Files.exists(source) && warned.add(source)) {
        warnings.accept("Changes to " + source + " may go unnoticed: " + e.getMessage());
      }
    }
    return stamps;
  }

  private static List<Path> contentOf(Path folder) throws IOException {
    var paths = new ArrayList<>(SourceSnapshot.walk(folder));
    for (Path output : MavenProject.outputOf(folder).stream().toList()) {
      SafeFiles.list(output).stream()
          .filter(path -> !IgnoredFiles.matches(path))
          .forEach(paths::add);
    }
    return paths;
  }
}
