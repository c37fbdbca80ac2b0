package mortise.wm.screen;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mortise.base.Messages;
import mortise.data.Change;
import mortise.data.Node;
import mortise.data.PlainValues;
import mortise.data.Store;
import mortise.data.file.Json;
import mortise.data.file.JsonFile;
import mortise.data.file.SafeFiles;
import mortise.wm.WindowManager;

/**
 * Keeps the main window's layout, the folds and the lists' settings in the profile. Trouble with
 * the file only warns.
 */
public final class InterfaceFile {
  private static final Duration DELAY = Duration.ofSeconds(1);
  private static final String WINDOW = "window";
  private static final List<String> GROUPS = List.of("folds", "lists");

  private final WindowManager host;
  private final Path profile;
  private final JsonFile file;
  private WindowState savedWindow = WindowState.FIRST;
  private Node saved = Node.EMPTY;
  private boolean due;

  public InterfaceFile(WindowManager host, Path profile) {
    this.host = host;
    this.profile = profile;
    this.file = new JsonFile(profile.resolve("interface.json"), 1);
  }

  public void load() {
    Store store = host.data().store();
    try {
      Optional<Path> usual =
          host.defaults().map(folder -> folder.resolve("interface.json")).filter(Files::exists);
      if (usual.isPresent()) {
        host.screens()
            .startWith(WindowText.read(Json.readObject(Files.readString(usual.get())).get(WINDOW)));
      }
      Map<String, Object> content = read();
      for (String group : GROUPS) {
        store.replace(Store.INTERFACE.member(group), groupIn(content, group));
      }
      if (content.containsKey(WINDOW)) {
        host.screens().put(WindowText.read(content.get(WINDOW)));
      }
    } catch (IOException e) {
      host.reports().warn("The window's layout was not read: " + Messages.cause(e) + ".");
    }
    markSaved();
  }

  /** Saves soon if anything has changed. Dragging a window changes it many times a second. */
  public void review() {
    if (!due && hasChanged()) {
      due = true;
      host.clock().after(DELAY, this::save);
    }
  }

  /** Saves what has changed, and keeps what other hosts wrote meanwhile. */
  public void save() {
    due = false;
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
              content.put(WINDOW, WindowText.write(mainWindow()));
            }
            for (String group : GROUPS) {
              var change = new Change(saved.child(group), present().child(group));
              content.put(group, PlainValues.of(change.applyToSaved(groupIn(content, group))));
            }
            file.write(content);
            return true;
          });
    } catch (IOException e) {
      host.reports().warn("The window's layout was not saved: " + Messages.cause(e) + ".");
    }
    markSaved();
  }

  private Map<String, Object> read() throws IOException {
    return file.read(
            content -> {
              var unused = WindowText.read(content.get(WINDOW));
              return content;
            },
            host.reports()::warn)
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
    return host.screens().all().get(0);
  }

  private Node present() {
    return host.data().store().get(Store.INTERFACE);
  }
}
