package mortise.meshio;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import mortise.api.context.MortiseException;

/** Reads mesh files from disk, within a size limit. */
final class MeshFiles {
  static final int MAX_BYTES = 256 << 20;

  private MeshFiles() {}

  static byte[] read(Path file) {
    try {
      if (!Files.isRegularFile(file)) {
        throw new MortiseException(
            Files.isDirectory(file)
                ? "it is a folder."
                : Files.exists(file) ? "it is no ordinary file." : "there is no such file.");
      }
      if (Files.size(file) > MAX_BYTES) {
        throw new MortiseException("it is larger than the limit of " + (MAX_BYTES >> 20) + " MiB.");
      }
      byte[] content = Files.readAllBytes(file);
      if (content.length == 0) {
        throw new MortiseException("it is empty.");
      }
      return content;
    } catch (IOException e) {
      throw new MortiseException(
          e instanceof AccessDeniedException ? "access to it is denied." : e.getMessage() + ".", e);
    }
  }

  /** Returns the file's name without its extension. */
  static String stemOf(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
