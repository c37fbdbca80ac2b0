package mortise.swing.look;

import java.awt.Image;
import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import javax.swing.JComponent;
import mortise.wm.loop.MainLoop;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps small copies of picture files. They are read in the background, so that a folder of
 * photographs does not hold up the window. Use this class on the event thread.
 */
public final class Thumbnails {
  private static final Logger LOG = LoggerFactory.getLogger(Thumbnails.class);
  private static final int MAX_KEPT = 1000;

  private record Key(File file, long modified, long length, int pixels) {}

  private static final Map<Key, CompletableFuture<Optional<Image>>> KEPT =
      new LinkedHashMap<>(16, 0.75f, true);
  private static final Executor READER =
      new ThreadPoolExecutor(
          0,
          1,
          1,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          MainLoop.threadsNamed("mortise-previews"));

  private Thumbnails() {}

  /** Whether an icon's name is the address of a file. */
  public static boolean isFile(String icon) {
    return icon.startsWith("file:/");
  }

  /**
   * Returns a file's picture, scaled to fit a square. The result is empty if the file cannot be
   * read, or has not been read yet. The component is then painted again once it has been. A
   * screenshot waits.
   */
  public static Optional<Image> of(String address, int pixels, JComponent painted) {
    File file;
    try {
      file = new File(URI.create(address));
    } catch (IllegalArgumentException noFile) {
      return Optional.empty();
    }
    if (KEPT.size() > MAX_KEPT) {
      KEPT.remove(KEPT.keySet().iterator().next());
    }
    CompletableFuture<Optional<Image>> picture =
        KEPT.computeIfAbsent(
            new Key(file, file.lastModified(), file.length(), pixels),
            key -> CompletableFuture.supplyAsync(() -> read(key), READER));
    if (picture.isDone() || painted.isPaintingForPrint()) {
      return picture.join();
    }
    var unused = picture.thenRun(painted::repaint);
    return Optional.empty();
  }

  private static Optional<Image> read(Key key) {
    if (!key.file().isFile()) {
      return Optional.empty();
    }
    try (InputStream in = new BufferedInputStream(Files.newInputStream(key.file().toPath()))) {
      return Optional.of(Pictures.thumbnail(in, key.pixels()));
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      LOG.warn("Cannot read the picture {}: {}", key.file(), e.toString());
      return Optional.empty();
    }
  }
}
