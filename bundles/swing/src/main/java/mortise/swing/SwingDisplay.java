package mortise.swing;

import static java.util.Objects.requireNonNull;

import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.beans.PropertyChangeListener;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JViewport;
import javax.swing.MenuSelectionManager;
import javax.swing.ToolTipManager;
import mortise.swing.look.Theme;
import mortise.swing.popups.ChooserOptions;
import mortise.swing.popups.DialogPopup;
import mortise.swing.popups.FileChooser;
import mortise.swing.popups.Popover;
import mortise.swing.popups.PopupOpeners;
import mortise.swing.popups.SwingMenus;
import mortise.swing.widgets.ActiveDrag;
import mortise.swing.widgets.ViewContext;
import mortise.wm.model.FileRequest;
import mortise.wm.model.Popup;
import mortise.wm.model.Report;
import mortise.wm.model.UiLocation;
import mortise.wm.model.Widget;
import mortise.wm.model.WindowState;
import mortise.wm.toolkit.Display;
import mortise.wm.toolkit.ToolkitHost;
import mortise.wm.toolkit.WindowSource;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Shows the host's windows as Swing frames. */
@Component(property = Display.IN_APPLICATION + "=false")
public final class SwingDisplay extends SwingDesktop implements Display {
  private final Map<Integer, HostFrame> frames = new LinkedHashMap<>();
  private final StallNotice stallNotice = new StallNotice();
  private final FileChooser chooser = new FileChooser();
  private final List<Runnable> cleanups = new ArrayList<>();
  private @Nullable ViewContext context;
  private @Nullable Report reportBeforeShowing;
  private volatile @Nullable MouseInput mouseInput;
  private boolean redrawBlocked;

  @Override
  public void show(ToolkitHost host) {
    context = PopupOpeners.contextFor(host);
    KeyboardFocusManager focus = KeyboardFocusManager.getCurrentKeyboardFocusManager();
    var keys = new KeyInput(context);
    var mouse = new MouseInput(context, stallNotice::erase);
    mouseInput = mouse;
    PropertyChangeListener follow =
        change -> {
          // Scroll a control into view when Tab moves the focus to it.
          if (change.getNewValue() instanceof JComponent control
              && control.getParent() instanceof JComponent parent
              && !(parent instanceof JViewport)) {
            parent.scrollRectToVisible(control.getBounds());
          }
        };
    PropertyChangeListener releaseKeys = change -> keys.releaseAll();
    focus.addPropertyChangeListener("focusedWindow", releaseKeys);
    cleanups.add(() -> focus.removePropertyChangeListener("focusedWindow", releaseKeys));
    focus.addKeyEventDispatcher(keys);
    focus.addPropertyChangeListener("permanentFocusOwner", follow);
    mouse.install();
    cleanups.add(mouse::remove);
    cleanups.add(new DesktopQuit(() -> frames.get(WindowState.MAIN)).install(host.appearance()));
    cleanups.add(() -> focus.removeKeyEventDispatcher(keys));
    cleanups.add(() -> focus.removePropertyChangeListener("permanentFocusOwner", follow));
    int dismissDelay = ToolTipManager.sharedInstance().getDismissDelay();
    cleanups.add(() -> ToolTipManager.sharedInstance().setDismissDelay(dismissDelay));
    ToolTipManager.sharedInstance().setDismissDelay(60_000);
    redraw();
    if (reportBeforeShowing != null) {
      report(reportBeforeShowing);
    }
  }

  @Override
  public void redraw() {
    ViewContext shown = context;
    if (shown == null || redrawBlocked) {
      return;
    }
    redrawBlocked = true;
    try {
      if (Theme.prepareUpdate(shown.host()).getAsBoolean()) {
        MenuSelectionManager.defaultManager().clearSelectedPath();
        shown.customComponents().clear();
        frames.values().forEach(HostFrame::restyle);
      }
      shown.customComponents().dropStopped();
      matchWindows(shown);
      stallNotice.prepare(frames.values().stream().map(HostFrame::getRootPane).toList());
      shown
          .host()
          .windows()
          .topDialog()
          .ifPresent(
              dialog -> DialogPopup.show(shown, frameOf(dialog.area()).popupStack(), dialog));
      chooser.redraw();
      SwingMenus.refreshOpenMenus();
      ActiveDrag.cancelIfSourceIsGone();
    } finally {
      redrawBlocked = false;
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
      // A handler may ask for a pop-up while the host starts, before there is a window.
      EventQueue.invokeLater(() -> open(popup, location));
    } else if (!frames.isEmpty()) {
      Popover.open(context, frameOf(location.area()).popupStack(), popup, location);
    }
  }

  @Override
  public void report(Report report) {
    if (context == null) {
      reportBeforeShowing = report;
      return;
    }
    Report shown = context.host().inLabels().apply(report);
    frames.values().forEach(frame -> frame.status().show(shown));
  }

  @Override
  public double density() {
    return frames.values().stream()
        .mapToDouble(frame -> frame.getGraphicsConfiguration().getDefaultTransform().getScaleX())
        .max()
        .orElse(1);
  }

  @Override
  public List<Path> choose(
      FileRequest request, UiLocation location, Supplier<List<Widget>> options) {
    return chooser.choose(
        request,
        new ChooserOptions(requireNonNull(context), location, options),
        frames.isEmpty() ? null : frameOf(location.area()));
  }

  @Override
  public CompletableFuture<Integer> ask(
      UiLocation location, String title, String text, String... answers) {
    HostFrame frame = frameOf(location.area());
    frame.raise();
    return DialogPopup.ask(
        requireNonNull(context), frame.popupStack(), location, title, text, answers);
  }

  @Override
  public boolean showStall(String message) {
    MouseInput queue = mouseInput;
    return queue != null && queue.whileStalled(() -> stallNotice.paint(message));
  }

  @Override
  public Freeze freeze(String message) {
    var freeze =
        new DeferredInput(
            Optional.ofNullable(mouseInput),
            frames.values().stream().map(HostFrame::status).toList());
    freeze.show(message);
    return freeze;
  }

  @Override
  public void close() {
    ActiveDrag.cancel();
    MenuSelectionManager.defaultManager().clearSelectedPath();
    cleanups.forEach(Runnable::run);
    cleanups.clear();
    frames.values().forEach(HostFrame::close);
    frames.clear();
    stallNotice.prepare(frames.values().stream().map(HostFrame::getRootPane).toList());
    // The windows are closed for good, so later redraws must do nothing.
    redrawBlocked = true;
    Theme.restore();
  }

  /** Redraws a window that is on the screen, and returns its content together with its pop-ups. */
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
        // On a desktop with no window manager, nothing else would move the focus to another window.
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

  /**
   * Returns the frame that holds an area. If no frame does, returns the active frame or else the
   * main one.
   */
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
