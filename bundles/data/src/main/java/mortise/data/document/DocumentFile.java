package mortise.data.document;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import mortise.base.Messages;
import mortise.data.file.SafeFiles;
import mortise.data.file.StagedFile;

/**
 * What a {@code .mortise} file holds. The file is a zip archive with {@code document.json} and the
 * bulk data, or the {@link ChangeLog} of an autosave. The unpacked JSON file can be opened too.
 *
 * @param origin in an autosave, the path of the original document; otherwise empty
 * @param fingerprint identifies the version of the document's file that this content started from.
 *     It differs once anything else has been saved there, and is empty if there is no file.
 * @param addons the add-ons that may have data in the document. Only those that do are written.
 */
public record DocumentFile(
    DocumentContents contents, String origin, String fingerprint, List<DataOwner> addons) {
  public static final DocumentFile EMPTY =
      new DocumentFile(DocumentContents.EMPTY, "", "", List.of());

  static final int FORMAT = 2;
  static final String TYPE = "mortise.document";
  static final String NOT_A_DOCUMENT = "it is no Mortise document";

  /**
   * The outcome of a save.
   *
   * @param conflict the copy of the version that something else had saved to the file
   */
  public record Saved(String fingerprint, Optional<Path> conflict) {}

  /**
   * Reads a file. The message of an error is a clause, such as "it is empty", for the caller to put
   * in a sentence.
   *
   * @param progress is given fractions, and may throw to cancel
   */
  public static DocumentFile read(Path file, DoubleConsumer progress, Consumer<String> warnings)
      throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException(Files.isDirectory(file) ? "it is a folder" : "it is no ordinary file");
    }
    String start = startOf(file);
    try {
      if (start.startsWith(ChangeLog.TYPE)) {
        return ChangeLogReader.read(file, progress, warnings);
      }
      var reader = new DocumentArchiveReader(file, progress, warnings);
      if (start.startsWith("PK")) {
        DocumentFile read = reader.readArchive();
        return read.origin.isEmpty() ? read : read.asAutosaveOfFormat1(file);
      }
      // JSON starts with a brace or a comment, perhaps after a byte-order mark or UTF-16's zero
      // bytes.
      if (!start.matches("(?s)[\\s\\x00\\xEF\\xBB\\xBF\\xFE\\xFF]*+[{/].*")) {
        throw new IOException(start.isEmpty() ? "it is empty" : NOT_A_DOCUMENT);
      }
      return reader.readUnpacked();
    } catch (OutOfMemoryError e) {
      throw new IOException(Messages.outOfMemory(e), e);
    }
  }

  /** Returns the {@link #fingerprint} of what a file holds now. */
  public static String fingerprintOf(Path file) throws IOException {
    return DocumentArchiveReader.fingerprintOf(file);
  }

  /** Whether a file exists and holds another version than the one with this fingerprint. */
  public static boolean hasChanged(Path file, String fingerprint) throws IOException {
    String present = fingerprintOf(file);
    return !present.isEmpty() && !present.equals(fingerprint);
  }

  /** Creates or replaces a file atomically, whatever it holds. */
  public void write(Path file) throws IOException {
    SafeFiles.replace(
        file, SafeFiles.Access.USUAL, new DocumentArchiveWriter(this, fraction -> {})::writeTo);
  }

  /**
   * Replaces a file atomically.
   *
   * @param isOwnFile whether this content came from the file. If the file has changed since, that
   *     version is kept beside it.
   * @param backup whether the old content is kept in a file whose name has a 1 appended
   * @param progress is given fractions, and may throw to cancel. The file is then unchanged.
   */
  public Saved save(Path file, boolean isOwnFile, boolean backup, DoubleConsumer progress)
      throws IOException {
    try {
      var writer = new DocumentArchiveWriter(this, progress);
      try (StagedFile staged = SafeFiles.stage(file, SafeFiles.Access.USUAL, writer::writeTo)) {
        if (backup && Files.exists(file)) {
          SafeFiles.copy(file, file.resolveSibling(file.getFileName() + "1"));
        }
        // This comes last, so that another host has the least time to save in between.
        Optional<Path> conflict =
            isOwnFile && hasChanged(file, fingerprint)
                ? Optional.of(
                    SafeFiles.copyAside(
                        file, file.resolveSibling(file.getFileName() + ".conflict")))
                : Optional.empty();
        staged.commit();
        return new Saved(writer.fingerprint(), conflict);
      }
    } catch (OutOfMemoryError e) {
      throw new IOException(Messages.outOfMemory(e), e);
    }
  }

  /**
   * Such an autosave has no fingerprint, so only its time tells whether the original has changed.
   */
  private DocumentFile asAutosaveOfFormat1(Path autosave) throws IOException {
    var original = new File(origin);
    boolean unchanged =
        original.isFile() && original.lastModified() <= autosave.toFile().lastModified();
    return new DocumentFile(
        contents, origin, unchanged ? fingerprintOf(original.toPath()) : "", addons);
  }

  private static String startOf(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(256), StandardCharsets.ISO_8859_1);
    }
  }
}
