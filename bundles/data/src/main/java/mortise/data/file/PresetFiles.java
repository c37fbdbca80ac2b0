package mortise.data.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import mortise.api.context.MortiseException;
import mortise.base.IdFolder;
import mortise.base.Messages;

/**
 * Stores presets, which are named sets of values, in one file of the profile for each preset group.
 * The files are read at each use, so edits by hand take effect at once.
 */
public final class PresetFiles {
  private static final Pattern GROUP = Pattern.compile("\\w[\\w.-]{0,199}");
  private static final String PRESETS = "presets";

  private final Path folder;
  private final IdFolder files;
  private final Consumer<String> warnings;

  public PresetFiles(Path profile, Consumer<String> warnings) {
    this.folder = profile.resolve(PRESETS);
    this.files = new IdFolder(folder, JsonFile.SUFFIX);
    this.warnings = warnings;
  }

  /** The groups that have a file. */
  public List<String> groups() {
    return files.ids();
  }

  /** A group's presets by name. */
  public SortedMap<String, Map<String, Object>> read(String group) {
    try {
      return file(group).read(PresetFiles::presetsOf, warnings).orElseGet(TreeMap::new);
    } catch (IOException e) {
      throw new MortiseException(
          "Cannot read the presets of " + group + ": " + Messages.cause(e) + ".", e);
    }
  }

  /** Edits a group's presets, and keeps what other hosts wrote meanwhile. */
  public void change(String group, Consumer<Map<String, Map<String, Object>>> edit) {
    try {
      SafeFiles.locked(
          folder,
          () -> {
            SortedMap<String, Map<String, Object>> presets = read(group);
            edit.accept(presets);
            file(group).write(Map.of(PRESETS, presets));
            return true;
          });
    } catch (IOException e) {
      throw new MortiseException(
          "Cannot save the presets of " + group + ": " + Messages.cause(e) + ".", e);
    }
  }

  private JsonFile file(String group) {
    if (!GROUP.matcher(group).matches()) {
      throw new MortiseException(
          "The preset group "
              + Messages.quote(group)
              + " must be at most 200 letters, digits, dots, _ and -.");
    }
    return new JsonFile(files.pathOf(group), 1);
  }

  private static SortedMap<String, Map<String, Object>> presetsOf(Map<String, Object> content) {
    if (!(content.get(PRESETS) instanceof Map<?, ?> all)) {
      throw new MortiseException("it has no object called \"presets\"");
    }
    var presets = new TreeMap<String, Map<String, Object>>();
    all.forEach(
        (name, preset) -> {
          if (!(preset instanceof Map<?, ?> values)) {
            throw new MortiseException("the preset " + Messages.quote(name) + " is no object");
          }
          var named = new LinkedHashMap<String, Object>();
          values.forEach((key, value) -> named.put(key.toString(), value));
          presets.put(name.toString(), named);
        });
    return presets;
  }
}
