package mortise.swing;

import static java.util.Objects.requireNonNull;

import com.formdev.flatlaf.util.UIScale;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.beans.PropertyChangeListener;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import javax.swing.JComponent;
import javax.swing.JViewport;
import javax.swing.MenuSelectionManager;
import javax.swing.ToolTipManager;
import mortise.swing.look.Theme;
import mortise.swing.popups.DialogCard;
import mortise.swing.popups.FileChooser;
import mortise.swing.popups.Menus;
import mortise.swing.popups.Popovers;
import mortise.swing.popups.PopupOpeners;
import mortise.swing.widgets.Drag;
import mortise.swing.widgets.ViewContext;
import mortise.wm.model.FileRequest;
import mortise.wm.model.Popup;
import mortise.wm.model.Rect;
import mortise.wm.model.Report;
import mortise.wm.model.UiLocation;
import mortise.wm.model.WindowState;
import mortise.wm.toolkit.Display;
import mortise.wm.toolkit.ToolkitHost;
import mortise.wm.toolkit.WindowSource;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Shows the host's windows as Swing frames. */
@Component
public final class SwingDisplay implements Display {
  private final Map<Integer, HostFrame> frames = new LinkedHashMap<>();
  private final FileChooser chooser = new FileChooser();
  private final List<Runnable> farewells = new ArrayList<>();
  private @Nullable ViewContext context;
  private @Nullable Report latest;
  private @Nullable MouseInput queue;
  private boolean drawing;

  @Override
  public Executor eventThread() {
    return EventQueue::invokeLater;
  }

  @Override
  public void show(ToolkitHost host) {
    context = PopupOpeners.contextFor(host);
    KeyboardFocusManager focus = KeyboardFocusManager.getCurrentKeyboardFocusManager();
    var keys = new KeyInput(host);
    var mouse = new MouseInput(context);
    queue = mouse;
    PropertyChangeListener follow =
        change -> {
          // A control that Tab reaches comes into view.
          if (change.getNewValue() instanceof JComponent control
              && control.getParent() instanceof JComponent parent
              && !(parent instanceof JViewport)) {
            parent.scrollRectToVisible(control.getBounds());
          }
        };
    focus.addKeyEventDispatcher(keys);
    focus.addPropertyChangeListener("permanentFocusOwner", follow);
    mouse.install();
    farewells.add(mouse::remove);
    farewells.add(() -> focus.removeKeyEventDispatcher(keys));
    farewells.add(() -> focus.removePropertyChangeListener("permanentFocusOwner", follow));
    ToolTipManager.sharedInstance().setDismissDelay(60_000);
    redraw();
    if (latest != null) {
      report(latest);
    }
  }

  @Override
  public void redraw() {
    ViewContext shown = context;
    if (shown == null || drawing) {
      return;
    }
    drawing = true;
    try {
      if (Theme.of(shown.host()).getAsBoolean()) {
        MenuSelectionManager.defaultManager().clearSelectedPath();
        frames.values().forEach(HostFrame::restyle);
        Optional.ofNullable(latest).ifPresent(this::report);
      }
      matchWindows(shown);
      shown
          .host()
          .windows()
          .topDialog()
          .ifPresent(dialog -> DialogCard.show(shown, frameOf(dialog.area()).overlays(), dialog));
      Menus.refreshOpen();
      Drag.review();
    } finally {
      drawing = false;
    }
  }

  @Override
  public void redrawNow() {
    redraw();
    for (HostFrame frame : frames.values()) {
      frame.validate();
      frame.getRootPane().paintImmediately(new Rectangle(frame.getRootPane().getSize()));
    }
    Toolkit.getDefaultToolkit().sync();
  }

  @Override
  public void raise(int window) {
    Optional.ofNullable(frames.get(window)).ifPresent(HostFrame::raise);
  }

  @Override
  public void open(Popup popup, UiLocation location) {
    if (context == null) {
      // A handler may ask for one while the host starts.
      EventQueue.invokeLater(() -> open(popup, location));
    } else if (!frames.isEmpty()) {
      Popovers.open(context, frameOf(location.area()).overlays(), popup, location);
    }
  }

  @Override
  public void report(Report report) {
    latest = report;
    frames.values().forEach(frame -> frame.status().show(report));
  }

  @Override
  public Rect screen() {
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    return new Rect(screen.x, screen.y, screen.width, screen.height);
  }

  @Override
  public double desktopScale() {
    return Theme.desktopScale();
  }

  @Override
  public double density() {
    return frames.values().stream()
        .mapToDouble(frame -> UIScale.getSystemScaleFactor(frame.getGraphicsConfiguration()))
        .max()
        .orElse(1);
  }

  @Override
  public String clipboard() {
    try {
      return Toolkit.getDefaultToolkit()
          .getSystemClipboard()
          .getData(DataFlavor.stringFlavor)
          .toString();
    } catch (UnsupportedFlavorException | IOException | IllegalStateException noText) {
      return "";
    }
  }

  @Override
  public void setClipboard(String text) {
    Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
  }

  @Override
  public Optional<Path> choose(FileRequest request) {
    return chooser.choose(request, frames.isEmpty() ? null : frameOf(0));
  }

  @Override
  public CompletableFuture<Answer> askToSave(String document, UiLocation location) {
    HostFrame frame = frameOf(location.area());
    frame.raise();
    return DialogCard.ask(
            requireNonNull(context),
            frame.overlays(),
            location,
            "Unsaved Changes",
            "Save the changes to " + document + "?",
            "Save",
            "Don't Save",
            "Cancel")
        .thenApply(List.of(Answer.SAVE, Answer.DISCARD, Answer.CANCEL)::get);
  }

  @Override
  public Freeze freeze(String message) {
    frames
        .values()
        .forEach(frame -> frame.status().show(new Report(Report.Level.WARNING, message)));
    return new HeldInput(
        Optional.ofNullable(queue), () -> frames.values().forEach(frame -> frame.status().clear()));
  }

  @Override
  public void close() {
    Drag.cancel();
    MenuSelectionManager.defaultManager().clearSelectedPath();
    farewells.forEach(Runnable::run);
    farewells.clear();
    frames.values().forEach(HostFrame::close);
    frames.clear();
    // Nothing is to be drawn again.
    drawing = true;
  }

  /** The content of a window that is on the screen, with its pop-ups, as it is now. */
  Optional<JComponent> contentOf(int window) {
    redraw();
    frames.values().forEach(HostFrame::validate);
    return Optional.ofNullable(frames.get(window)).map(HostFrame::getLayeredPane);
  }

  private void matchWindows(ViewContext shown) {
    WindowSource windows = shown.host().windows();
    for (int id : List.copyOf(frames.keySet())) {
      if (windows.withId(id).isEmpty()) {
        requireNonNull(frames.remove(id)).close();
        // With no window manager nothing else would pass the focus on.
        frameOf(0).getRootPane().requestFocus();
      }
    }
    for (WindowState window : windows.all()) {
      HostFrame frame = frames.get(window.id());
      if (frame != null) {
        frame.redraw();
      } else {
        var opened = new HostFrame(shown, window);
        opened.open(window, screen(), frames.get(WindowState.MAIN));
        frames.put(window.id(), opened);
      }
    }
  }

  /** The frame that holds an area; else the active one, or the main one. */
  private HostFrame frameOf(int area) {
    return requireNonNull(context)
        .host()
        .windows()
        .holding(area)
        .map(window -> frames.get(window.id()))
        .or(() -> frames.values().stream().filter(HostFrame::isActive).findFirst())
        .orElseGet(() -> requireNonNull(frames.get(WindowState.MAIN)));
  }
}
