package mortise.wm.document;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.base.TextLines;
import mortise.data.file.SafeFiles;
import mortise.data.json.ValueText;

/** Finds and reads the files that users name. Any thread may use it. */
public record UserFiles(OpenDocument document) {
  private static final String DOCUMENT_FOLDER = "{document}";
  private static final int MAX_BYTES = 256 << 20;

  /** The path that a user's text names. It may start at the home folder or at the document's. */
  public Path pathOf(String text) {
    if (!isRelativeToDocument(text)) {
      return SafeFiles.pathOf(text);
    }
    Path folder =
        documentFolder()
            .orElseThrow(
                () ->
                    new MortiseException(
                        Messages.quote(text)
                            + " starts at the document's folder, and the document has not been saved yet."));
    return SafeFiles.pathOf(folder + text.substring(DOCUMENT_FOLDER.length()));
  }

  /** The paths of a text that is one path, or a list of them in square brackets. */
  public List<Path> pathsOf(String text) {
    List<?> listed =
        text.strip().startsWith("[") && text.strip().endsWith("]")
            ? (List<?>) ValueText.structure(text)
            : List.of(text);
    if (listed.isEmpty()) {
      throw new MortiseException("The list of files is empty.");
    }
    return listed.stream().map(path -> pathOf(path.toString())).toList();
  }

  public static boolean isRelativeToDocument(String text) {
    return (text + "/").replace(File.separatorChar, '/').startsWith(DOCUMENT_FOLDER + "/");
  }

  /** The folder of the document's file; empty if the document has never been saved. */
  public Optional<Path> documentFolder() {
    return document.file().map(file -> file.toAbsolutePath().normalize().getParent());
  }

  /**
   * Writes a path so that it starts at the document's folder, unless the two lie on different
   * drives.
   */
  public String relativeText(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    return documentFolder()
        .filter(folder -> Objects.equals(folder.getRoot(), absolute.getRoot()))
        .map(
            folder ->
                DOCUMENT_FOLDER
                    + "/"
                    + folder.relativize(absolute).toString().replace(File.separatorChar, '/'))
        .orElse(file.toString());
  }

  public static byte[] read(Path file) {
    return read(file, MAX_BYTES);
  }

  private static byte[] read(Path file, long maxBytes) {
    if (!Files.exists(file)) {
      throw new MortiseException(Messages.noSuchFile(file));
    }
    try {
      if (!Files.isRegularFile(file)) {
        throw new IOException(
            Files.isDirectory(file) ? "it is a folder" : "it is no ordinary file");
      }
      if (Files.size(file) > maxBytes) {
        throw new IOException("it is larger than the limit of " + (maxBytes >> 20) + " MiB");
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  public static String readText(Path file, Consumer<String> warnings) {
    return readText(file, MAX_BYTES, warnings);
  }

  /** Reads a text in any of the usual encodings, and refuses a file that is larger than a limit. */
  public static String readText(Path file, long maxBytes, Consumer<String> warnings) {
    try {
      return TextLines.decode(read(file, maxBytes), file.toString(), warnings);
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  private static MortiseException failure(Path file, IOException cause) {
    return new MortiseException("Cannot read " + file + ": " + Messages.cause(cause) + ".", cause);
  }

  /**
   * Gives a proposed file name such as Untitled.obj the folder and name of the document's file, if
   * it has one.
   */
  public String namedAfterDocument(String proposed) {
    return document
        .file()
        .filter(file -> proposed.matches("(?i)untitled\\.\\w+"))
        .map(
            file ->
                file.toString().replaceFirst("(?i)\\.mortise$", "")
                    + proposed.substring(proposed.indexOf('.')))
        .orElse(proposed);
  }
}
