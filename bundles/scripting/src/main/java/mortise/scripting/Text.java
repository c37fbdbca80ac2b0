package mortise.scripting;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.base.TextLines;
import mortise.data.file.LiveFile;
import mortise.data.file.SafeFiles;

/** A file that is open in the text editor. */
final class Text {
  private static final int MAX_BYTES = 4 << 20;

  final Path file;

  /** What was wrong when it last ran, by line. Typing drops it, as the lines may move. */
  Map<Integer, String> errors = Map.of();

  private String saved = "";
  private String present = "";
  private Object stamp = "";
  private boolean windowsLines;

  Text(Path file) {
    this.file = file;
  }

  /** A file's text, in any usual encoding. */
  static String read(Path file) {
    if (!Files.exists(file)) {
      throw new MortiseException(Messages.noSuchFile(file));
    }
    try {
      if (!Files.isRegularFile(file)) {
        throw new IOException(
            Files.isDirectory(file) ? "it is a folder" : "it is no ordinary file");
      }
      if (Files.size(file) > MAX_BYTES) {
        throw new IOException("it is larger than the limit of 4 MiB");
      }
      return TextLines.decode(Files.readAllBytes(file));
    } catch (IOException e) {
      throw new MortiseException("Cannot read " + file + ": " + Messages.cause(e) + ".", e);
    }
  }

  String name() {
    return String.valueOf(file.getFileName());
  }

  /** The ending of its name, in lower case. */
  String language() {
    return name().substring(name().lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  String present() {
    return present;
  }

  boolean isModified() {
    return !present.equals(saved);
  }

  /** Whether saving would replace what another program has written. */
  boolean isInConflict() {
    return isModified() && Files.exists(file) && !LiveFile.stampOf(file).equals(stamp);
  }

  void type(String text) {
    errors = text.equals(present) ? errors : Map.of();
    present = text;
  }

  /** Reads the file, in place of any edits. */
  void load() {
    stamp = LiveFile.stampOf(file);
    saved = read(file);
    type(saved);
    try {
      windowsLines =
          new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1)
              .replace("\0", "")
              .contains("\r\n");
    } catch (IOException justGone) {
      windowsLines = false;
    }
  }

  /** Takes up what another program has written, unless there are edits. */
  void follow() {
    if (!isModified() && Files.exists(file) && !LiveFile.stampOf(file).equals(stamp)) {
      load();
    }
  }

  void save() {
    if (isModified() || !Files.exists(file)) {
      try {
        SafeFiles.replace(
            file, (windowsLines ? present.replace("\n", "\r\n") : present).getBytes(UTF_8));
      } catch (IOException e) {
        throw new MortiseException("Cannot save " + file + ": " + Messages.cause(e) + ".", e);
      }
      saved = present;
      stamp = LiveFile.stampOf(file);
    }
  }

  Texts.Entry toEntry() {
    return new Texts.Entry(
        file.toString(), isModified() ? present : "", isModified() ? stamp.toString() : "");
  }

  /** Takes up the edits that were not saved when a host ended. */
  void resume(Texts.Entry entry) {
    if (!entry.stamp().isEmpty()) {
      type(entry.draft());
      stamp = entry.stamp().equals(stamp.toString()) ? stamp : entry.stamp();
    }
  }
}
