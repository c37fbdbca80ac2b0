package mortise.swing;

import static java.util.Objects.requireNonNull;

import com.formdev.flatlaf.FlatDarkLaf;
import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import javax.swing.UIManager;
import mortise.api.property.Property;
import mortise.swing.widgets.Dialogs;
import mortise.wm.Display;
import mortise.wm.Report;
import mortise.wm.WindowManager;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Shows the host in Swing windows. */
@Component
public final class SwingDisplay implements Display {
  private final Map<String, EditorWindow> windows = new LinkedHashMap<>();
  private final Dialogs dialogs = new Dialogs();
  private @Nullable WindowManager host;
  private @Nullable EditorWindow main;
  private @Nullable KeyInput keys;
  private @Nullable ModalInput modalInput;
  private @Nullable Report latest;

  @Override
  public Executor eventThread() {
    return EventQueue::invokeLater;
  }

  @Override
  public void show(WindowManager started) {
    // The native library would be unpacked outside the profile.
    System.setProperty("flatlaf.useNativeLibrary", "false");
    FlatDarkLaf.setup();
    UIManager.put("ClassLoader", FlatDarkLaf.class.getClassLoader());
    UIManager.put("FileChooser.readOnly", true);
    UIManager.put("TextComponent.selectAllOnMouseClick", true);
    // Moving through an open list chooses nothing yet, so it makes no undo steps.
    UIManager.put("ComboBox.noActionOnKeyNavigation", true);
    host = started;
    keys = new KeyInput(started);
    KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(keys);
    modalInput = new ModalInput(started);
    modalInput.install();
    main = EditorWindow.main(started);
    if (latest != null) {
      main.report(latest);
    }
  }

  @Override
  public void openWindow(String editor) {
    windows
        .computeIfAbsent(
            editor,
            id ->
                EditorWindow.secondary(
                    requireNonNull(host), id, requireNonNull(main), () -> windows.remove(id)))
        .raise();
  }

  @Override
  public void redraw() {
    all().forEach(EditorWindow::redraw);
  }

  @Override
  public void report(Report report) {
    latest = report;
    all().forEach(window -> window.report(report));
  }

  @Override
  public List<String> otherEditors() {
    return List.copyOf(windows.keySet());
  }

  @Override
  public Optional<Path> choose(String title, Property<?> property) {
    return dialogs.choose(title, property);
  }

  @Override
  public Answer askToSave(String document) {
    int answer =
        Dialogs.ask(
            "Unsaved Changes",
            "Save the changes to " + document + "?",
            "Save",
            "Don't Save",
            "Cancel");
    return answer == 0 ? Answer.SAVE : answer == 1 ? Answer.DISCARD : Answer.CANCEL;
  }

  @Override
  public void close() {
    if (modalInput != null) {
      modalInput.remove();
      modalInput = null;
    }
    KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventDispatcher(keys);
    all().forEach(EditorWindow::dispose);
    main = null;
  }

  private List<EditorWindow> all() {
    return main == null
        ? List.of()
        : Stream.concat(Stream.of(main), windows.values().stream()).toList();
  }
}
