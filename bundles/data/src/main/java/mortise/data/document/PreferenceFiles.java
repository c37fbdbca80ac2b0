package mortise.data.document;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import mortise.api.context.MortiseException;
import mortise.base.IdFolder;
import mortise.base.Messages;
import mortise.data.file.JsonFile;
import mortise.data.file.LiveFile;
import mortise.data.file.Permissions;
import mortise.data.file.SafeFiles;
import mortise.data.tree.Change;
import mortise.data.tree.ItemMatching;
import mortise.data.tree.Node;
import mortise.data.tree.PlainValues;

/**
 * Stores preferences in the profile. Each add-on has its own file, so damage to one file does not
 * affect the others. Several hosts may use the files at once.
 */
public final class PreferenceFiles {
  private static final String VALUES = "values";

  /** A folder's time is coarse, so one that is this recent may not show the next change. */
  private static final long RECENT_MILLIS = 2_000;

  private final Path folder;
  private final IdFolder files;
  private final Consumer<String> warnings;
  private final Map<String, Object> stamps = new HashMap<>();

  /** What this host has read from the files, with the changes that it has saved since. */
  private Node known = Node.EMPTY;

  private volatile long folderTime;

  public PreferenceFiles(Path profile, Consumer<String> warnings) {
    this.folder = profile.resolve("preferences");
    this.files = new IdFolder(folder, JsonFile.SUFFIX);
    this.warnings = warnings;
  }

  /**
   * Like {@link #readAll}, and makes the result the state that {@link #readChanges} starts from.
   */
  public Node load() {
    Permissions.makePrivate(folder);
    noteFolderTime();
    stamps.clear();
    files.ids().forEach(id -> stamps.put(id, LiveFile.stampOf(file(id).path())));
    known = readAll();
    return known;
  }

  /** All preferences that can be read, by add-on id. */
  public Node readAll() {
    Node all = Node.EMPTY;
    for (String id : files.ids()) {
      try {
        all = all.with(id, read(id));
      } catch (IOException e) {
        warnOfUnread(id, e);
      }
    }
    return all;
  }

  /**
   * Whether another host may have saved since the last read. This is quick, and any thread may ask.
   */
  public boolean mayHaveChanged() {
    return folder.toFile().lastModified() != folderTime;
  }

  /**
   * Returns what other hosts or a person have changed since the last read. A broken file is left in
   * place, because a person may be in the middle of editing it.
   */
  public Change readChanges() {
    noteFolderTime();
    Node before = known;
    var ids = new TreeSet<>(files.ids());
    ids.addAll(stamps.keySet());
    for (String id : ids) {
      Object stamp = LiveFile.stampOf(file(id).path());
      try {
        if (!stamp.equals(stamps.put(id, stamp))) {
          Node read = file(id).readInPlace(PreferenceFiles::valuesOf, warnings).orElse(Node.EMPTY);
          Node aligned = ItemMatching.align(known.child(id), read);
          known = aligned.equals(known.child(id)) ? known : known.with(id, aligned);
        }
      } catch (IOException e) {
        warnOfUnread(id, e);
      }
    }
    return new Change(before, known);
  }

  /** Saves the values that differ, and keeps what other hosts or a person wrote meanwhile. */
  public void save(Node before, Node after) {
    for (String id : after.keys()) {
      var change = new Change(before.child(id), after.child(id));
      if (!change.isEmpty()) {
        change(
            id,
            () -> {
              file(id).write(Map.of(VALUES, PlainValues.of(change.applyToSaved(read(id)))));
              return true;
            });
        known = known.with(id, change.applyTo(known.child(id)));
      }
    }
  }

  public void delete(String id) {
    change(id, () -> SafeFiles.delete(file(id).path()));
    known = known.without(id);
  }

  public Path folder() {
    return folder;
  }

  private void noteFolderTime() {
    long time = folder.toFile().lastModified();
    folderTime = Math.abs(System.currentTimeMillis() - time) < RECENT_MILLIS ? -1 : time;
  }

  private void change(String id, SafeFiles.Work<Boolean> work) {
    try {
      SafeFiles.locked(Permissions.createPrivateFolder(folder), work);
    } catch (IOException e) {
      throw new MortiseException(
          "Cannot save the preferences of " + id + ": " + Messages.cause(e) + ".", e);
    }
  }

  private Node read(String id) throws IOException {
    return file(id).read(PreferenceFiles::valuesOf, warnings).orElse(Node.EMPTY);
  }

  private void warnOfUnread(String id, IOException cause) {
    warnings.accept("The preferences of " + id + " were not read: " + Messages.cause(cause) + ".");
  }

  private static Node valuesOf(Map<String, Object> content) {
    if (content.get(VALUES) instanceof Map<?, ?> values) {
      return PlainValues.toNode(values);
    }
    throw new MortiseException("it has no object called \"values\"");
  }

  private JsonFile file(String id) {
    return new JsonFile(files.pathOf(id), 1);
  }
}
