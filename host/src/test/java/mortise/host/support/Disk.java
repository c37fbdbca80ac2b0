package mortise.host.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** Files for tests, with no checked exceptions. */
public final class Disk {
  private Disk() {}

  public static Path write(Path file, String text) {
    return write(file, text.getBytes(UTF_8));
  }

  public static Path write(Path file, byte[] bytes) {
    return unchecked(
        () -> {
          Files.createDirectories(file.getParent());
          return Files.write(file, bytes);
        });
  }

  /** Writes as most editors do: to a temporary file, which is then renamed. */
  public static Path save(Path file, String text) {
    Path temporary = write(file.resolveSibling(file.getFileName() + ".tmp"), text);
    return unchecked(() -> Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE));
  }

  public static String read(Path file) {
    return unchecked(() -> Files.readString(file));
  }

  public static byte[] bytes(Path file) {
    return unchecked(() -> Files.readAllBytes(file));
  }

  public static void delete(Path tree) {
    unchecked(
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
  public static List<String> filesIn(Path folder) {
    return unchecked(
        () -> {
          try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile)
                .map(file -> folder.relativize(file).toString())
                .sorted()
                .toList();
          }
        });
  }

  public static <T> T unchecked(Callable<T> work) {
    try {
      return work.call();
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }
}
