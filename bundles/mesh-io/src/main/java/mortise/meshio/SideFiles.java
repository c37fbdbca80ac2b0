package mortise.meshio;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;

/** Writes the files that an export puts beside the one that the user has named, such as an MTL. */
final class SideFiles {
  /** The first line of every text file that an export writes. */
  static final String HEADER = "# Mortise\n";

  private SideFiles() {}

  /**
   * Writes a file, and returns a warning if that has replaced other content. A file from another
   * program is first copied, since it may hold what Mortise cannot write again.
   */
  static Optional<String> write(Context context, Path file, byte[] content) {
    byte[] old = Files.isRegularFile(file) ? MeshFiles.read(file) : content;
    Optional<Path> copy = Optional.empty();
    if (!Arrays.equals(old, content)
        && !new String(old, 0, Math.min(old.length, HEADER.length()), UTF_8).equals(HEADER)) {
      copy =
          IntStream.iterate(1, number -> number + 1)
              .mapToObj(number -> file.resolveSibling(file.getFileName().toString() + number))
              .filter(name -> !Files.exists(name))
              .findFirst();
      context.writeFile(copy.orElseThrow(), old);
    }
    try {
      context.writeFile(file, content);
    } catch (MortiseException refused) {
      copy.ifPresent(needless -> needless.toFile().delete());
      throw refused;
    }
    return Arrays.equals(old, content)
        ? Optional.empty()
        : Optional.of(
            "The export has also replaced "
                + file.getFileName()
                + "."
                + copy.map(kept -> " The old one is kept as " + kept.getFileName() + ".")
                    .orElse(""));
  }
}
