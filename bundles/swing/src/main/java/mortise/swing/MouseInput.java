package mortise.swing;

import java.awt.AWTEvent;
import java.awt.Toolkit;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JRootPane;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import mortise.api.operator.Event;
import mortise.swing.look.ComponentLocations;
import mortise.swing.look.KeyStrokes;
import mortise.swing.pages.PageView;
import mortise.swing.popups.PopupLayer;
import mortise.swing.popups.PopupStack;
import mortise.swing.popups.SearchBox;
import mortise.swing.popups.SwingMenus;
import mortise.swing.widgets.ActiveDrag;
import mortise.swing.widgets.ScrollingColumn;
import mortise.swing.widgets.ShortcutFieldView;
import mortise.swing.widgets.TextEditing;
import mortise.swing.widgets.ViewContext;
import mortise.wm.model.AreaState;
import mortise.wm.model.Chord;
import mortise.wm.model.HostEvent;
import mortise.wm.model.Outcome;
import mortise.wm.model.UiLocation;
import mortise.wm.toolkit.PopupSource;
import org.jspecify.annotations.Nullable;

/**
 * Sees each mouse event before any component does. Modal runs receive the event first, unless a
 * menu or pop-up is open. After them, canvases and keymaps receive the events that are over no
 * control.
 */
final class MouseInput extends StallAwareQueue {
  private static final String CONTEXT_MENU = "ui.button_context";

  private final ViewContext context;

  /**
   * The location of the canvas on which a mouse button was pressed. That canvas receives all mouse
   * events until the button is released.
   */
  private Optional<UiLocation> grabbingCanvas = Optional.empty();

  private double wheelRemainder;
  private Predicate<AWTEvent> interceptor = event -> false;

  MouseInput(ViewContext context, Runnable afterStall) {
    super(afterStall);
    this.context = context;
  }

  void install() {
    Toolkit.getDefaultToolkit().getSystemEventQueue().push(this);
  }

  /** Sets a filter that sees every event first, and returns true to consume the event. */
  void setInterceptor(Predicate<AWTEvent> interceptor) {
    this.interceptor = interceptor;
  }

  void remove() {
    pop();
  }

  @Override
  protected void dispatchEvent(AWTEvent event) {
    if (!interceptor.test(event)
        && !(event instanceof MouseEvent mouse
            && mouse.getComponent() != null
            && (offerToShortcutField(mouse) || consume(mouse)))) {
      super.dispatchEvent(event);
    }
  }

  private boolean consume(MouseEvent event) {
    boolean right = event.getButton() == MouseEvent.BUTTON3;
    boolean press = event.getID() == MouseEvent.MOUSE_PRESSED;

    if (ActiveDrag.isAnyActive()) {
      if (right && press) {
        ActiveDrag.cancel();
      }
      return right;
    }
    java.awt.Component under =
        SwingUtilities.getDeepestComponentAt(event.getComponent(), event.getX(), event.getY());
    if (SwingMenus.isAnyOpen()) {
      return right && (!press || openContextMenu(under));
    }
    Optional<HostFrame> frame = HostFrame.containing(event.getComponent());
    if (frame.isEmpty() || isFileChooserOpen()) {
      return false;
    }
    if (press) {
      beforePress(frame.get(), under);
    }
    boolean free = frame.get().popupStack().top().isEmpty();
    return (free && sendToHost(frame.get(), event, under))
        || (right && press && openContextMenu(under));
  }

  private static boolean offerToShortcutField(MouseEvent event) {
    boolean counts =
        (event.getID() == MouseEvent.MOUSE_PRESSED || event instanceof MouseWheelEvent)
            && !KeyStrokes.keyOf(event).isEmpty();
    return counts
        && ShortcutFieldView.capture(
            event, Optional.of(new Chord(KeyStrokes.modifiersOf(event), KeyStrokes.keyOf(event))));
  }

  /** Whether a file chooser is open, which blocks every window. */
  private static boolean isFileChooserOpen() {
    return Stream.of(java.awt.Window.getWindows())
        .anyMatch(other -> other instanceof JDialog && other.isShowing());
  }

  /**
   * A click outside the focused control ends the editing of its text. The window is redrawn with
   * the new value before the click is handled.
   */
  private void beforePress(HostFrame frame, java.awt.@Nullable Component under) {
    frame.status().setExpanded(false);
    java.awt.Component focus = frame.getFocusOwner();
    if (focus instanceof JComponent control
        && !control.equals(under)
        && !(SwingUtilities.getAncestorOfClass(PageView.class, focus) instanceof PageView page
            && under != null
            && page.isAncestorOf(under))
        && !(focus instanceof JRootPane || focus instanceof PopupLayer)
        && SwingUtilities.getAncestorOfClass(SearchBox.class, focus) == null) {
      if (TextEditing.hasUncommittedText()) {
        TextEditing.commitFocused();
        context.host().display().orElseThrow().redraw();
      }
      TextEditing.releaseFocus(control);
    }
  }

  private boolean sendToHost(
      HostFrame frame, MouseEvent mouse, java.awt.@Nullable Component under) {
    Optional<Event.Type> type = typeOf(mouse);
    if (type.isEmpty()) {
      return false;
    }
    boolean release = type.get() == Event.Type.RELEASE;
    boolean onCanvas =
        grabbingCanvas.isPresent()
            || (under instanceof CanvasView
                && (mouse.getID() != MouseEvent.MOUSE_DRAGGED && !release));
    UiLocation location =
        grabbingCanvas.or(() -> ComponentLocations.enclosing(under)).orElse(frame.uiLocation());
    grabbingCanvas =
        release
            ? Optional.empty()
            : onCanvas && type.get() == Event.Type.PRESS ? Optional.of(location) : grabbingCanvas;
    HostEvent event =
        frame.eventAt(
            type.get(),
            KeyStrokes.chordOf(mouse),
            location,
            SwingUtilities.convertPoint(
                mouse.getComponent(), mouse.getPoint(), frame.getRootPane()));
    Outcome outcome = context.input().offerToModalRuns(event);
    if (!outcome.isUsed()
        && (onCanvas || (type.get() == Event.Type.PRESS && isBackground(under)))) {
      context.host().reports().ifItFails(outcome.done());
      outcome = context.input().offerToArea(event, location);
    }
    context.host().reports().ifItFails(outcome.done());
    // A Swing button that was pressed before a modal run began must still receive the release.
    return outcome.isUsed() && !release;
  }

  private Optional<Event.Type> typeOf(MouseEvent mouse) {
    if (mouse instanceof MouseWheelEvent wheel) {
      // A touchpad sends many small rotations, which are added up to whole notches.
      wheelRemainder += wheel.getPreciseWheelRotation();
      boolean notch = Math.abs(wheelRemainder) >= 1;
      wheelRemainder %= 1;
      return Optional.of(Event.Type.WHEEL).filter(turned -> notch);
    }
    return KeyStrokes.typeOf(mouse);
  }

  /**
   * Whether a component is the empty background of a region or header, which means that neither the
   * component nor a parent inside that region listens to the mouse.
   */
  private static boolean isBackground(java.awt.@Nullable Component under) {
    java.awt.Component up = under;
    while (up != null && !(up instanceof ScrollingColumn || up instanceof AreaView)) {
      if (up.getMouseListeners().length > 0) {
        return false;
      }
      up = up.getParent();
    }
    return up != null;
  }

  /**
   * Opens the context menu of a button or field, or the area's menu for a click on the background
   * of a header. Returns whether a menu opened.
   */
  private boolean openContextMenu(java.awt.@Nullable Component under) {
    Optional<UiLocation> location =
        ComponentLocations.withControl(under)
            .filter(
                at ->
                    at.isOverControl()
                        || (at.region().equals(AreaState.HEADER) && isBackground(under)));
    Optional<PopupStack> popupStack = PopupStack.ofWindowContaining(under);
    if (location.isEmpty() || popupStack.isEmpty()) {
      return false;
    }
    MenuSelectionManager.defaultManager().clearSelectedPath();
    String id = location.get().isOverControl() ? CONTEXT_MENU : PopupSource.AREA_MENU;
    SwingMenus.openAtPointer(
        context, popupStack.get(), location.get(), () -> context.popups().menu(id));
    return true;
  }
}
