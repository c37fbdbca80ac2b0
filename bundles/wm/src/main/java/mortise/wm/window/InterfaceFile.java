package mortise.wm.window;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mortise.base.Messages;
import mortise.data.file.JsonFile;
import mortise.data.file.SafeFiles;
import mortise.data.json.Json;
import mortise.data.tree.Change;
import mortise.data.tree.Node;
import mortise.data.tree.PlainValues;
import mortise.data.tree.Store;
import mortise.wm.loop.Reports;
import mortise.wm.model.WindowState;
import mortise.wm.transaction.Clock;

/**
 * Saves the main window's layout, the folds and the settings of lists and tools in the profile. A
 * failure to read or write the file causes only a warning.
 */
public final class InterfaceFile {
  private static final Duration DELAY = Duration.ofSeconds(1);
  private static final String WINDOW = "window";
  private static final List<String> GROUPS = List.of("folds", "lists", Tools.PATH);

  private final Reports reports;
  private final Store store;
  private final Clock clock;
  private final Screens screens;
  private final Path profile;
  private final Optional<Path> defaults;
  private final JsonFile file;
  private WindowState savedWindow = WindowState.FIRST;
  private Node saved = Node.EMPTY;
  private boolean saveScheduled;

  public InterfaceFile(
      Reports reports,
      Store store,
      Clock clock,
      Screens screens,
      Path profile,
      Optional<Path> defaults) {
    this.reports = reports;
    this.store = store;
    this.clock = clock;
    this.screens = screens;
    this.profile = profile;
    this.defaults = defaults;
    this.file = new JsonFile(profile.resolve("interface.json"), 1);
  }

  public void load() {
    try {
      Optional<Path> defaultsFile =
          defaults.map(folder -> folder.resolve("interface.json")).filter(Files::exists);
      if (defaultsFile.isPresent()) {
        screens.setDefaultWindow(
            WindowJson.read(Json.readObject(Files.readString(defaultsFile.get())).get(WINDOW)));
      }
      Map<String, Object> content = read();
      for (String group : GROUPS) {
        store.replace(Store.INTERFACE.member(group), groupIn(content, group));
      }
      if (content.containsKey(WINDOW)) {
        screens.put(WindowJson.read(content.get(WINDOW)));
      }
    } catch (IOException e) {
      reports.warn("The window's layout was not read: " + Messages.cause(e) + ".");
    }
    markSaved();
  }

  /**
   * Schedules a save if anything has changed. The save is delayed because dragging a window changes
   * it many times a second.
   */
  public void saveSoonIfChanged() {
    if (!saveScheduled && hasChanged()) {
      saveScheduled = true;
      clock.after(DELAY, this::save);
    }
  }

  /** Saves this host's changes, and keeps what other hosts have written to the file meanwhile. */
  public void save() {
    saveScheduled = false;
    if (!hasChanged()) {
      return;
    }
    try {
      SafeFiles.locked(
          profile,
          () -> {
            var content = new LinkedHashMap<>(read());
            content.remove("format");
            if (!mainWindow().equals(savedWindow)) {
              content.put(WINDOW, WindowJson.write(mainWindow()));
            }
            for (String group : GROUPS) {
              var change = new Change(saved.child(group), present().child(group));
              content.put(group, PlainValues.of(change.applyToSaved(groupIn(content, group))));
            }
            file.write(content);
            return true;
          });
    } catch (IOException e) {
      reports.warn("The window's layout was not saved: " + Messages.cause(e) + ".");
    }
    markSaved();
  }

  private Map<String, Object> read() throws IOException {
    return file.read(
            content -> {
              var unused = WindowJson.read(content.get(WINDOW));
              return content;
            },
            reports::warn)
        .orElse(Map.of());
  }

  private static Node groupIn(Map<String, Object> content, String group) {
    return content.get(group) instanceof Map<?, ?> values ? PlainValues.toNode(values) : Node.EMPTY;
  }

  private boolean hasChanged() {
    return !mainWindow().equals(savedWindow)
        || GROUPS.stream().anyMatch(group -> !saved.child(group).equals(present().child(group)));
  }

  private void markSaved() {
    savedWindow = mainWindow();
    saved = present();
  }

  private WindowState mainWindow() {
    return screens.all().get(0);
  }

  private Node present() {
    return store.get(Store.INTERFACE);
  }
}
