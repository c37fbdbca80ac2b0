package mortise.launch;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A folder for Felix's disposable cache that no other running host uses. The claim is a file lock,
 * which ends with the process however that ends, so folders are used again and do not pile up.
 */
final class FelixCacheFolder implements Closeable {
  // Closing any channel on a file releases the process's lock on that file. This set keeps the
  // process from opening a lock file that it already holds.
  private static final Set<Path> CLAIMED = ConcurrentHashMap.newKeySet();

  private final Path slot;
  private final FileChannel channel;

  private FelixCacheFolder(Path slot, FileChannel channel) {
    this.slot = slot;
    this.channel = channel;
  }

  static FelixCacheFolder claim(Path profile) {
    try {
      Path cache = profile.resolve("cache");
      if (!Files.isDirectory(cache)) {
        // A file or a broken link where the folder should be is deleted. The cache holds nothing
        // worth keeping.
        if (Files.isRegularFile(cache) || Files.isSymbolicLink(cache)) {
          Files.deleteIfExists(cache);
        }
        Files.createDirectories(cache);
      }
      for (int number = 1; ; number++) {
        Path slot = cache.resolve("felix-" + number);
        boolean damaged =
            (Files.exists(slot, LinkOption.NOFOLLOW_LINKS)
                    && !Files.isDirectory(slot, LinkOption.NOFOLLOW_LINKS))
                || Files.isDirectory(cache.resolve("felix-" + number + ".lock"));
        if (!damaged && CLAIMED.add(slot)) {
          var claim =
              new FelixCacheFolder(
                  slot,
                  FileChannel.open(
                      cache.resolve("felix-" + number + ".lock"),
                      StandardOpenOption.CREATE,
                      StandardOpenOption.WRITE));
          if (claim.channel.tryLock() != null) {
            return claim;
          }
          claim.close();
        }
      }
    } catch (IOException e) {
      throw Profile.unusable(profile, e);
    }
  }

  Path folder() {
    return slot;
  }

  @Override
  public void close() throws IOException {
    if (channel.isOpen()) {
      channel.close();
      CLAIMED.remove(slot);
    }
  }
}
