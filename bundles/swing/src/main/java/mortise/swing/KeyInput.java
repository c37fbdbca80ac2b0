package mortise.swing;

import java.awt.KeyEventDispatcher;
import java.awt.Point;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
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
import mortise.swing.widgets.FocusFallback;
import mortise.swing.widgets.TextEditing;
import mortise.swing.widgets.ViewContext;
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

  /** A key whose press the host has been offered. */
  private record HeldKey(HostFrame frame, Chord chord, UiLocation location) {}

  private final ViewContext context;
  private final ToolkitHost host;

  /** The host must see the release of each of these, whatever has opened since the press. */
  private final Map<Integer, HeldKey> held = new HashMap<>();

  /** Whether the last key press was consumed, in which case its character must not be typed. */
  private boolean lastPressConsumed;

  KeyInput(ViewContext context) {
    this.context = context;
    this.host = context.host();
  }

  @Override
  public boolean dispatchKeyEvent(KeyEvent event) {
    if (event.getID() == KeyEvent.KEY_TYPED && lastPressConsumed) {
      return true;
    }
    boolean taken =
        HostFrame.containing(event.getComponent()).map(frame -> handle(frame, event)).orElse(false);
    lastPressConsumed = event.getID() == KeyEvent.KEY_PRESSED ? taken : lastPressConsumed;
    if (event.getID() == KeyEvent.KEY_RELEASED) {
      release(KeyStrokes.physicalKeyOf(event), KeyStrokes.modifiersOf(event));
    }
    return taken;
  }

  /**
   * Releases all keys. Call this when the window loses the keyboard, since it gets no release after
   * that.
   */
  void releaseAll() {
    List.copyOf(held.keySet()).forEach(key -> release(key, Set.of()));
  }

  private void release(int physicalKey, Set<Chord.Modifier> modifiers) {
    // An operator may be showing a dialog of its own.
    HeldKey key = host.undo().isInTransaction() ? null : held.remove(physicalKey);
    if (key != null) {
      HostEvent event =
          key.frame()
              .eventAt(
                  Event.Type.RELEASE,
                  new Chord(modifiers, key.chord().key()),
                  key.location(),
                  key.frame().popupStack().pointerPosition());
      Outcome outcome = host.input().offerToModalRuns(event);
      host.reports().ifItFails(outcome.done());
      if (!outcome.isUsed()) {
        host.reports().ifItFails(host.input().offerToArea(event, key.location()).done());
      }
    }
  }

  private boolean handle(HostFrame frame, KeyEvent event) {
    boolean press = event.getID() == KeyEvent.KEY_PRESSED;
    KeyStrokes.fillInKeyCode(event);
    if (ActiveControls.take(event)) {
      return true;
    }
    if (SwingMenus.isAnyOpen()) {
      return searchOpenMenu(event);
    }
    Optional<PopupLayer> layer = frame.popupStack().top();
    if (layer.filter(top -> top.handleKey(event)).isPresent()) {
      return true;
    }
    if (press && asksForContextMenu(event) && ContextMenus.openFromKeyboard(context, frame)) {
      return true;
    }
    List<Chord> chords = press ? KeyStrokes.chordsOf(event) : List.of();
    if (chords.isEmpty()) {
      return false;
    }
    frame.status().noteUserAction();
    return !isForFocusedControl(event)
        && sendToHost(frame, KeyStrokes.physicalKeyOf(event), chords, layer);
  }

  private static boolean searchOpenMenu(KeyEvent event) {
    boolean letter =
        event.getID() == KeyEvent.KEY_TYPED
            && Character.isLetterOrDigit(event.getKeyChar())
            && !event.isControlDown()
            && !event.isAltDown();
    if (letter) {
      SwingMenus.searchOpenMenu(String.valueOf(event.getKeyChar()));
    }
    return letter;
  }

  private static boolean asksForContextMenu(KeyEvent event) {
    return event.getKeyCode() == KeyEvent.VK_CONTEXT_MENU
        || (event.getKeyCode() == KeyEvent.VK_F10 && event.isShiftDown());
  }

  /**
   * While the user types in the console or the text editor, keys go to that area wherever the
   * pointer is.
   */
  private static UiLocation targetIn(HostFrame frame) {
    return Optional.ofNullable(frame.getFocusOwner())
        .filter(
            focus ->
                focus instanceof JTextComponent
                    && SwingUtilities.getAncestorOfClass(PageView.class, focus) != null)
        .or(frame::componentUnderPointer)
        .flatMap(ComponentLocations::withControl)
        .orElse(frame.uiLocation());
  }

  /** Sends a press. Of the chords that it may stand for, the first that a keymap binds is taken. */
  private boolean sendToHost(
      HostFrame frame, int physicalKey, List<Chord> chords, Optional<PopupLayer> layer) {
    UiLocation location = targetIn(frame);
    Chord chord =
        chords.stream()
            .filter(each -> !host.input().callsFor(each, location).isEmpty())
            .findFirst()
            .orElse(chords.get(0));
    Point pointer = frame.popupStack().pointerPosition();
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
    held.put(physicalKey, new HeldKey(frame, chords.get(0), location));
    Outcome outcome =
        layer.isPresent()
            ? Outcome.of(Result.PASS_THROUGH)
            : host.input()
                .offerToModalRuns(
                    frame.eventAt(Event.Type.PRESS, chords.get(0), location, pointer));
    if (!outcome.isUsed()) {
      held.put(physicalKey, new HeldKey(frame, chord, location));
      if (!bound.isEmpty()) {
        TextEditing.commitFocused();
      }
      host.reports().ifItFails(outcome.done());
      outcome =
          host.input()
              .offerToArea(frame.eventAt(Event.Type.PRESS, chord, location, pointer), location);
    }
    host.reports().ifItFails(outcome.done());
    if (outcome.result() == Result.RUNNING && layer.isEmpty()) {
      TextEditing.releaseFocus((JComponent) frame.getContentPane());
    } else if (!outcome.isUsed()) {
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
        || (event.getKeyCode() == KeyEvent.VK_TAB
            && !Objects.equals(focus.getClientProperty(FocusFallback.LEAVES_TAB), true))
        || focus.getInputMap().get(stroke) != null
        // A table or a tree binds its keys for its descendants too.
        || (CustomComponents.contains(focus)
            && focus.getInputMap(JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT).get(stroke)
                != null);
  }
}
