package mortise.scripting;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.data.file.LiveFile;
import mortise.data.file.SafeFiles;
import mortise.wm.document.UserFiles;
import mortise.wm.model.TextPage;

/** A file that is open in the text editor. */
final class OpenText {
  private static final int MAX_BYTES = 8 << 20;

  final Path file;

  /** The errors of the last run, by line. Typing clears them, since the lines may move. */
  Map<Integer, String> errors = Map.of();

  TextPage.Focus focus = new TextPage.Focus(0, 0, false);

  private final Consumer<String> warnings;
  private String saved = "";
  private String content = "";
  private Object stamp = "";
  private boolean hasWindowsLineEnds;

  OpenText(Path file, Consumer<String> warnings) {
    this.file = file;
    this.warnings = warnings;
  }

  /** Reads a file in any of the usual encodings. */
  static String read(Path file, Consumer<String> warnings) {
    return UserFiles.readText(file, MAX_BYTES, warnings);
  }

  String name() {
    return String.valueOf(file.getFileName());
  }

  /** The file's extension, in lower case. */
  String language() {
    return name().substring(name().lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  /** Asks the editor to take the keyboard, and to go to a line or to open its search. */
  void requestFocus(int line, boolean find) {
    focus = new TextPage.Focus(focus.serial() + 1, line, find);
  }

  String content() {
    return content;
  }

  boolean isModified() {
    return !content.equals(saved);
  }

  /** Whether saving would replace what another program has written. */
  boolean isInConflict() {
    return isModified() && Files.exists(file) && !LiveFile.stampOf(file).equals(stamp);
  }

  void edit(String text) {
    errors = text.equals(content) ? errors : Map.of();
    content = text;
  }

  /** Reads the file, and discards any edits. */
  void load() {
    stamp = LiveFile.stampOf(file);
    saved = read(file, warnings);
    edit(saved);
    try {
      hasWindowsLineEnds =
          new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1)
              .replace("\0", "")
              .contains("\r\n");
    } catch (IOException justGone) {
      hasWindowsLineEnds = false;
    }
  }

  /** Reads the file again if another program has changed it, unless there are unsaved edits. */
  void reloadIfChanged() {
    if (!isModified() && Files.exists(file) && !LiveFile.stampOf(file).equals(stamp)) {
      load();
    }
  }

  void save() {
    if (isModified() || !Files.exists(file)) {
      try {
        SafeFiles.replace(
            file, (hasWindowsLineEnds ? content.replace("\n", "\r\n") : content).getBytes(UTF_8));
      } catch (IOException e) {
        throw new MortiseException("Cannot save " + file + ": " + Messages.cause(e) + ".", e);
      }
      saved = content;
      stamp = LiveFile.stampOf(file);
    }
  }

  OpenTexts.Entry toEntry() {
    return new OpenTexts.Entry(
        file.toString(), isModified() ? content : "", isModified() ? stamp.toString() : "");
  }

  /** Restores the edits that were unsaved when a host ended. */
  void restore(OpenTexts.Entry entry) {
    if (!entry.stamp().isEmpty()) {
      edit(entry.draft());
      stamp = entry.stamp().equals(stamp.toString()) ? stamp : entry.stamp();
    }
  }
}
