package mortise.swing;

import java.awt.AWTEvent;
import java.awt.Point;
import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JRootPane;
import javax.swing.SwingUtilities;
import mortise.api.operator.Event;
import mortise.swing.look.ComponentLocations;
import mortise.swing.look.KeyStrokes;
import mortise.swing.pages.PageView;
import mortise.swing.popups.PopupLayer;
import mortise.swing.popups.SearchBox;
import mortise.swing.popups.SwingMenus;
import mortise.swing.widgets.ActiveDrag;
import mortise.swing.widgets.ShortcutFieldView;
import mortise.swing.widgets.TextEditing;
import mortise.swing.widgets.ViewContext;
import mortise.wm.model.Chord;
import mortise.wm.model.HostEvent;
import mortise.wm.model.Outcome;
import mortise.wm.model.UiLocation;
import org.jspecify.annotations.Nullable;

/**
 * Sees each mouse event before any component does. Modal runs receive the event first, unless a
 * menu or pop-up is open. After them, canvases and keymaps receive the events that are over no
 * control.
 */
final class MouseInput extends StallAwareQueue {
  /**
   * A mouse button whose press the host has been offered.
   *
   * @param onCanvas whether it was pressed on a canvas, which then receives all mouse events until
   *     the release
   */
  private record HeldButton(HostFrame frame, String key, UiLocation location, boolean onCanvas) {}

  private final ViewContext context;

  /** The host must see the release of each of these, whatever has opened since the press. */
  private final Map<Integer, HeldButton> held = new LinkedHashMap<>();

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
        && !(event instanceof MouseEvent mouse && mouse.getComponent() != null && handle(mouse))) {
      super.dispatchEvent(event);
    }
  }

  private boolean handle(MouseEvent event) {
    releaseButtons(event);
    return offerToShortcutField(event) || consume(event);
  }

  /**
   * Releases the buttons that an event shows to be up. The release itself may have gone to a file
   * chooser or to another program.
   */
  private void releaseButtons(MouseEvent mouse) {
    // An operator may be showing a dialog of its own.
    if (held.isEmpty() || context.host().undo().isInTransaction()) {
      return;
    }
    for (int button : List.copyOf(held.keySet())) {
      boolean isUp =
          mouse.getButton() == button
              || (mouse.getModifiersEx() & InputEvent.getMaskForButton(button)) == 0;
      HeldButton released =
          isUp
                  && mouse.getID() != MouseEvent.MOUSE_ENTERED
                  && mouse.getID() != MouseEvent.MOUSE_EXITED
                  && mouse.getID() != MouseEvent.MOUSE_CLICKED
              ? held.remove(button)
              : null;
      if (released != null) {
        var chord = new Chord(KeyStrokes.modifiersOf(mouse), released.key());
        HostEvent event =
            released
                .frame()
                .eventAt(
                    Event.Type.RELEASE,
                    chord,
                    released.location(),
                    pointIn(released.frame(), mouse));
        var unused = offer(event, released.location(), released.onCanvas());
      }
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
      return right && (!press || ContextMenus.openAtPointer(context, under));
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
        || (right && press && ContextMenus.openAtPointer(context, under));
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
    frame.status().noteUserAction();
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
    Optional<Event.Type> type = typeOf(mouse).filter(known -> known != Event.Type.RELEASE);
    if (type.isEmpty()) {
      return false;
    }
    boolean press = type.get() == Event.Type.PRESS;
    Optional<UiLocation> grabbingCanvas =
        held.values().stream().filter(HeldButton::onCanvas).map(HeldButton::location).findFirst();
    boolean onCanvas =
        grabbingCanvas.isPresent()
            || (under instanceof CanvasView && mouse.getID() != MouseEvent.MOUSE_DRAGGED);
    UiLocation location =
        grabbingCanvas.or(() -> ComponentLocations.enclosing(under)).orElse(frame.uiLocation());
    if (press) {
      held.put(
          mouse.getButton(), new HeldButton(frame, KeyStrokes.keyOf(mouse), location, onCanvas));
    }
    return offer(
        frame.eventAt(type.get(), KeyStrokes.chordOf(mouse), location, pointIn(frame, mouse)),
        location,
        onCanvas || (press && ContextMenus.isBackground(under)));
  }

  /**
   * Offers an event to the modal runs, and then to the area if it is meant for that. Returns
   * whether it was used.
   */
  private boolean offer(HostEvent event, UiLocation location, boolean isForArea) {
    Outcome outcome = context.input().offerToModalRuns(event);
    if (!outcome.isUsed() && isForArea) {
      context.host().reports().ifItFails(outcome.done());
      outcome = context.input().offerToArea(event, location);
    }
    context.host().reports().ifItFails(outcome.done());
    return outcome.isUsed();
  }

  private static Point pointIn(HostFrame frame, MouseEvent mouse) {
    return SwingUtilities.convertPoint(mouse.getComponent(), mouse.getPoint(), frame.getRootPane());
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
}
