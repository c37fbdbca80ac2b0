package mortise.addons.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import mortise.api.context.MortiseException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Finds changes through the system's file events. It also watches the parent folders, so it notices
 * a file that is replaced by a rename, or deleted with its folder and created again.
 */
final class NotifiedChanges implements FileChanges {
  private static final Logger LOG = LoggerFactory.getLogger(NotifiedChanges.class);

  private final WatchService service;
  private final Consumer<String> warnings;
  private final Set<Path> warned = new HashSet<>();
  private Set<WatchKey> keys = Set.of();
  private volatile Set<Path> sources = Set.of();

  NotifiedChanges(WatchService service, Consumer<String> warnings) {
    this.service = service;
    this.warnings = warnings;
  }

  @Override
  public synchronized void watch(Set<Path> wanted) {
    var all = new HashSet<>(wanted);
    for (Path source : wanted) {
      try {
        all.add(source.toRealPath());
      } catch (IOException absent) {
        LOG.debug("Watching for {} to appear", source, absent);
      }
    }
    sources = all;
    var registered = new HashSet<WatchKey>();
    for (Path source : all) {
      try {
        register(source, registered);
      } catch (IOException | MortiseException e) {
        if (warned.add(source)) {
          warnings.accept("Changes to " + source + " may go unnoticed: " + e.getMessage());
        }
      }
    }
    keys.stream().filter(key -> !registered.contains(key)).forEach(WatchKey::cancel);
    keys = registered;
  }

  @Override
  public void await() throws InterruptedException {
    boolean changed = false;
    while (!changed) {
      changed = concernsSource(service.take());
    }
  }

  @Override
  public boolean await(long millis) throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
    while (deadline - System.nanoTime() > 0) {
      WatchKey key = service.poll(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
      if (key != null && concernsSource(key)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void close() throws IOException {
    service.close();
  }

  private void register(Path source, Set<WatchKey> registered) throws IOException {
    // All ancestors are watched, because moving a folder sends no event to the folders inside it.
    var folders = new ArrayList<Path>();
    for (Path above = source.getParent(); above != null; above = above.getParent()) {
      folders.add(0, above);
    }
    if (Files.isDirectory(source)) {
      folders.addAll(SourceSnapshot.walk(source));
      MavenProject.outputOf(source).ifPresent(folders::add);
    }
    for (Path folder : folders) {
      try {
        if (Files.isDirectory(folder) && Files.isReadable(folder)) {
          registered.add(
              folder.register(
                  service,
                  StandardWatchEventKinds.ENTRY_CREATE,
                  StandardWatchEventKinds.ENTRY_MODIFY,
                  StandardWatchEventKinds.ENTRY_DELETE));
        }
      } catch (NoSuchFileException gone) {
        LOG.debug("{} went while it was being watched; its parent reports that", folder, gone);
      }
    }
  }

  private boolean concernsSource(WatchKey key) {
    boolean concerns = false;
    for (WatchEvent<?> event : key.pollEvents()) {
      // An event with no name means that some events were lost.
      concerns |=
          !(event.context() instanceof Path name)
              || concernsSource(((Path) key.watchable()).resolve(name));
    }
    key.reset();
    return concerns;
  }

  private boolean concernsSource(Path changed) {
    return sources.stream()
        .anyMatch(
            source ->
                source.startsWith(changed)
                    || (changed.startsWith(source) && !IgnoredFiles.matches(changed)));
  }
}
