package mortise.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** Files for tests, with no checked exceptions. */
final class Disk {
  private Disk() {}

  static Path write(Path file, String text) {
    return write(file, text.getBytes(UTF_8));
  }

  static Path write(Path file, byte[] bytes) {
    return attempt(
        () -> {
          Files.createDirectories(file.getParent());
          return Files.write(file, bytes);
        });
  }

  /** Writes as most editors do: to a temporary file, which is then renamed. */
  static Path save(Path file, String text) {
    Path temporary = write(file.resolveSibling(file.getFileName() + ".tmp"), text);
    return attempt(() -> Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE));
  }

  static String read(Path file) {
    return attempt(() -> Files.readString(file));
  }

  static byte[] bytes(Path file) {
    return attempt(() -> Files.readAllBytes(file));
  }

  static void delete(Path tree) {
    attempt(
        () -> {
          try (Stream<Path> all = Files.walk(tree)) {
            for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
              Files.delete(path);
            }
          }
          return tree;
        });
  }

  /** The files below a folder, by relative path. */
  static List<String> filesIn(Path folder) {
    return attempt(
        () -> {
          try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile)
                .map(file -> folder.relativize(file).toString())
                .sorted()
                .toList();
          }
        });
  }

  static <T> T attempt(Callable<T> work) {
    try {
      return work.call();
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }
}
