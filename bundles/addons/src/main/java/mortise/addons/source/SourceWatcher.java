package mortise.addons.source;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import mortise.api.context.MortiseException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Tells when files or folders may have changed. It watches the folders around them, so it also sees
 * a file replaced by a rename, or deleted with its folder and made again.
 */
public final class SourceWatcher implements Closeable {
  private static final Logger LOG = LoggerFactory.getLogger(SourceWatcher.class);

  // One save is several events. Waiting for this much quiet makes it one reload.
  private static final long QUIET_MILLIS = 50;

  // A file by itself is worth a look sooner, since half of one does not build.
  private static final long GLANCE_MILLIS = 3;

  private final WatchService service;
  private final Runnable glance;
  private final Runnable listener;
  private final Consumer<String> warnings;
  private final Set<Path> warned = new HashSet<>();
  private Set<WatchKey> keys = Set.of();
  private volatile Set<Path> sources = Set.of();

  /**
   * Starts a thread that calls the listener after each burst of changes, and asks for a glance at
   * the first pause in it.
   */
  public SourceWatcher(Runnable glance, Runnable listener, Consumer<String> warnings)
      throws IOException {
    this.service = FileSystems.getDefault().newWatchService();
    this.listener = listener;
    this.glance = glance;
    this.warnings = warnings;
    var thread = new Thread(this::listen, "mortise-watch");
    thread.setDaemon(true);
    thread.start();
  }

  /** Watches these from now on. Call it again after each change, as folders come and go. */
  public void watch(Collection<Path> wanted) {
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
  public void close() throws IOException {
    service.close();
  }

  private void register(Path source, Set<WatchKey> registered) throws IOException {
    // Every folder above counts, since moving one of them sends no event to those below.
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

  private void listen() {
    try {
      while (true) {
        if (concernsSource(service.take())) {
          awaitQuiet(GLANCE_MILLIS);
          glance.run();
          awaitQuiet(QUIET_MILLIS);
          listener.run();
        }
      }
    } catch (ClosedWatchServiceException | InterruptedException e) {
      LOG.debug("Stopped watching", e);
    }
  }

  private void awaitQuiet(long millis) throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
    while (deadline - System.nanoTime() > 0) {
      WatchKey key = service.poll(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
      if (key != null && concernsSource(key)) {
        deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
      }
    }
  }

  private boolean concernsSource(WatchKey key) {
    boolean concerns = false;
    for (WatchEvent<?> event : key.pollEvents()) {
      // An event with no name means that some were lost.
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
                    || (changed.startsWith(source) && !IgnoredFiles.is(changed)));
  }
}
