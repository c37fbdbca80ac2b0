package mortise.data.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.data.file.JsonFile;
import mortise.data.file.SafeFiles;
import mortise.data.tree.Change;
import mortise.data.tree.Node;
import mortise.data.tree.PlainValues;

/**
 * Stores preferences in the profile. Each add-on has its own file, so damage to one file does not
 * affect the others.
 */
public final class PreferenceFiles {

  private static final String VALUES = "values";

  private final Path folder;
  private final Consumer<String> warnings;

  public PreferenceFiles(Path profile, Consumer<String> warnings) {
    this.folder = profile.resolve("preferences");
    this.warnings = warnings;
  }

  /** All preferences that can be read, by add-on id. */
  public Node load() {
    Node all = Node.EMPTY;
    for (String id : JsonFile.namesIn(folder)) {
      try {
        all = all.with(id, read(id));
      } catch (IOException e) {
        warnings.accept("The preferences of " + id + " were not read: " + Messages.cause(e) + ".");
      }
    }
    return all;
  }

  /** Saves the values that differ, and keeps what other hosts or a person wrote meanwhile. */
  public void save(Node before, Node after) {
    for (String id : after.keys()) {
      if (!before.child(id).equals(after.child(id))) {
        change(
            id,
            () -> {
              Node merged = new Change(before.child(id), after.child(id)).applyToSaved(read(id));
              file(id).write(Map.of(VALUES, PlainValues.of(merged)));
              return true;
            });
      }
    }
  }

  public void delete(String id) {
    change(id, () -> Files.deleteIfExists(file(id).path()));
  }

  private void change(String id, SafeFiles.Work<Boolean> work) {
    try {
      SafeFiles.locked(folder, work);
    } catch (IOException e) {
      throw new MortiseException(
          "Cannot save the preferences of " + id + ": " + Messages.cause(e) + ".", e);
    }
  }

  private Node read(String id) throws IOException {
    return file(id).read(PreferenceFiles::valuesOf, warnings).orElse(Node.EMPTY);
  }

  private static Node valuesOf(Map<String, Object> content) {
    if (content.get(VALUES) instanceof Map<?, ?> values) {
      return PlainValues.toNode(values);
    }
    throw new MortiseException("it has no object called \"values\"");
  }

  private JsonFile file(String id) {
    return new JsonFile(folder.resolve(id + JsonFile.SUFFIX), 1);
  }
}
