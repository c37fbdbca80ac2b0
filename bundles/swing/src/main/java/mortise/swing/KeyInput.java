package mortise.swing;

import java.awt.KeyEventDispatcher;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JRootPane;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import mortise.api.operator.Call;
import mortise.api.operator.Event;
import mortise.api.operator.Result;
import mortise.swing.look.ComponentLocations;
import mortise.swing.look.KeyStrokes;
import mortise.swing.pages.PageView;
import mortise.swing.popups.PopupLayer;
import mortise.swing.popups.SwingMenus;
import mortise.swing.widgets.ActiveControls;
import mortise.swing.widgets.CustomComponents;
import mortise.swing.widgets.TextEditing;
import mortise.wm.model.Chord;
import mortise.wm.model.HostEvent;
import mortise.wm.model.Outcome;
import mortise.wm.model.UiLocation;
import mortise.wm.toolkit.ToolkitHost;

/**
 * Offers each key to these receivers in order, until one consumes the key: a shortcut field that is
 * listening, a drag, an open menu, a pop-up, the focused control, modal runs, and then the canvas
 * and the keymaps of the area under the pointer.
 */
final class KeyInput implements KeyEventDispatcher {
  private static final int COMMAND_KEYS = InputEvent.CTRL_DOWN_MASK | InputEvent.META_DOWN_MASK;

  private final ToolkitHost host;

  /** Whether the last key press was consumed, in which case its character must not be typed. */
  private boolean lastPressConsumed;

  KeyInput(ToolkitHost host) {
    this.host = host;
  }

  @Override
  public boolean dispatchKeyEvent(KeyEvent event) {
    if (event.getID() == KeyEvent.KEY_TYPED && lastPressConsumed) {
      return true;
    }
    boolean taken =
        HostFrame.containing(event.getComponent()).map(frame -> handle(frame, event)).orElse(false);
    lastPressConsumed = event.getID() == KeyEvent.KEY_PRESSED ? taken : lastPressConsumed;
    return taken;
  }

  private boolean handle(HostFrame frame, KeyEvent event) {
    boolean press = event.getID() == KeyEvent.KEY_PRESSED;
    if (ActiveControls.take(event)) {
      return true;
    }
    if (SwingMenus.isAnyOpen()) {
      boolean letter =
          event.getID() == KeyEvent.KEY_TYPED
              && Character.isLetterOrDigit(event.getKeyChar())
              && !event.isControlDown();
      if (letter) {
        SwingMenus.searchOpenMenu(String.valueOf(event.getKeyChar()));
      }
      return letter;
    }
    Optional<PopupLayer> layer = frame.popupStack().top();
    if (layer.filter(top -> top.handleKey(event)).isPresent()) {
      return true;
    }
    Optional<Chord> chord = KeyStrokes.chordOf(event).filter(known -> !isForFocusedControl(event));
    if (press && chord.isPresent()) {
      frame.status().setExpanded(false);
    }
    return chord.isPresent()
        && sendToHost(frame, press ? Event.Type.PRESS : Event.Type.RELEASE, chord.get(), layer);
  }

  private boolean sendToHost(
      HostFrame frame, Event.Type type, Chord chord, Optional<PopupLayer> layer) {
    // While the user types in the console or the text editor, keys go to that area wherever the
    // pointer is.
    UiLocation location =
        Optional.ofNullable(frame.getFocusOwner())
            .filter(
                focus ->
                    focus instanceof JTextComponent
                        && SwingUtilities.getAncestorOfClass(PageView.class, focus) != null)
            .or(frame::componentUnderPointer)
            .flatMap(ComponentLocations::withControl)
            .orElse(frame.uiLocation());
    HostEvent event = frame.eventAt(type, chord, location, frame.popupStack().pointerPosition());
    List<Call> bound = host.input().callsFor(chord, location);
    boolean boundToControl =
        !bound.equals(
            host.input()
                .callsFor(
                    chord,
                    UiLocation.in(location.area(), location.editor()).inRegion(location.region())));
    if (layer.filter(top -> !top.allowsShortcuts()).isPresent() && !boundToControl) {
      return false;
    }
    Outcome outcome =
        layer.isPresent() ? Outcome.of(Result.PASS_THROUGH) : host.input().offerToModalRuns(event);
    if (!outcome.isUsed()) {
      if (type == Event.Type.PRESS && !bound.isEmpty()) {
        TextEditing.commitFocused();
      }
      host.reports().ifItFails(outcome.done());
      outcome = host.input().offerToArea(event, location);
    }
    host.reports().ifItFails(outcome.done());
    if (outcome.result() == Result.RUNNING && layer.isEmpty()) {
      TextEditing.releaseFocus((JComponent) frame.getContentPane());
    } else if (!outcome.isUsed() && type == Event.Type.PRESS) {
      host.input().refusalFor(chord, location).ifPresent(host.reports()::info);
    }
    return outcome.isUsed();
  }

  /** Whether the focused control handles a key itself. */
  private static boolean isForFocusedControl(KeyEvent event) {
    if (!(event.getComponent() instanceof JComponent focus) || focus instanceof JRootPane) {
      return false;
    }
    // Many keyboard layouts type characters with Alt or AltGr.
    boolean typing =
        ((event.getModifiersEx() & COMMAND_KEYS) == 0 || event.isAltGraphDown())
            && !event.isActionKey();
    KeyStroke stroke = KeyStroke.getKeyStroke(event.getKeyCode(), event.getModifiersEx());
    return (typing && focus instanceof JTextComponent)
        || event.getKeyCode() == KeyEvent.VK_TAB
        || focus.getInputMap().get(stroke) != null
        // A table or a tree binds its keys for its descendants too.
        || (CustomComponents.contains(focus)
            && focus.getInputMap(JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT).get(stroke)
                != null);
  }
}
