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
import mortise.swing.look.KeyStrokes;
import mortise.swing.look.Spots;
import mortise.swing.pages.PageView;
import mortise.swing.popups.Menus;
import mortise.swing.popups.Overlay;
import mortise.swing.widgets.Drag;
import mortise.swing.widgets.KeysView;
import mortise.swing.widgets.Typing;
import mortise.wm.model.Chord;
import mortise.wm.model.HostEvent;
import mortise.wm.model.Outcome;
import mortise.wm.model.UiLocation;
import mortise.wm.toolkit.ToolkitHost;

/**
 * Sends keys to whoever comes first: a drag, an open menu, a pop-up, the control with the focus,
 * modal runs, and then the canvas and keymaps of the area under the pointer.
 */
final class KeyInput implements KeyEventDispatcher {
  private static final int COMMAND_KEYS = InputEvent.CTRL_DOWN_MASK | InputEvent.META_DOWN_MASK;

  private final ToolkitHost host;

  /** Whether the last press was used up, and so must not type its character. */
  private boolean used;

  KeyInput(ToolkitHost host) {
    this.host = host;
  }

  @Override
  public boolean dispatchKeyEvent(KeyEvent event) {
    if (event.getID() == KeyEvent.KEY_TYPED && used) {
      return true;
    }
    boolean taken =
        HostFrame.around(event.getComponent()).map(frame -> take(frame, event)).orElse(false);
    used = event.getID() == KeyEvent.KEY_PRESSED ? taken : used;
    return taken;
  }

  private boolean take(HostFrame frame, KeyEvent event) {
    boolean press = event.getID() == KeyEvent.KEY_PRESSED;
    if (KeysView.take(event, KeyStrokes.chordOf(event).filter(chord -> press))) {
      return true;
    }
    if (Drag.isAnyGoing()) {
      if (event.getKeyCode() == KeyEvent.VK_ESCAPE) {
        Drag.cancel();
      }
      return true;
    }
    if (Menus.isAnyOpen()) {
      boolean letter =
          event.getID() == KeyEvent.KEY_TYPED
              && Character.isLetterOrDigit(event.getKeyChar())
              && !event.isControlDown();
      if (letter) {
        Menus.searchOpen(String.valueOf(event.getKeyChar()));
      }
      return letter;
    }
    Optional<Overlay> overlay = frame.overlays().top();
    if (overlay.filter(top -> top.takeKey(event)).isPresent()) {
      return true;
    }
    Optional<Chord> chord = KeyStrokes.chordOf(event).filter(known -> !isWanted(event));
    if (press && chord.isPresent()) {
      frame.status().unfold(false);
    }
    return chord.isPresent()
        && toHost(frame, press ? Event.Type.PRESS : Event.Type.RELEASE, chord.get(), overlay);
  }

  private boolean toHost(HostFrame frame, Event.Type type, Chord chord, Optional<Overlay> overlay) {
    // While a text is being typed in, its keys count wherever the pointer lies.
    UiLocation location =
        Optional.ofNullable(frame.getFocusOwner())
            .filter(
                focus ->
                    focus instanceof JTextComponent
                        && SwingUtilities.getAncestorOfClass(PageView.class, focus) != null)
            .or(frame::underPointer)
            .flatMap(Spots::at)
            .orElse(frame.uiLocation());
    HostEvent event = frame.eventAt(type, chord, location, frame.overlays().pointer());
    List<Call> bound = host.input().callsFor(chord, location);
    boolean ofButton =
        !bound.equals(
            host.input()
                .callsFor(
                    chord,
                    UiLocation.in(location.area(), location.editor()).inRegion(location.region())));
    if (overlay.filter(top -> !top.passesKeys()).isPresent() && !ofButton) {
      return false;
    }
    Outcome outcome =
        overlay.isPresent()
            ? Outcome.of(Result.PASS_THROUGH)
            : host.input().offerToModalRuns(event);
    if (!outcome.isUsed()) {
      if (type == Event.Type.PRESS && !bound.isEmpty()) {
        Typing.commitFocused();
      }
      outcome = host.input().offerToArea(event, location);
    }
    host.reports().ifItFails(outcome.done());
    if (outcome.result() == Result.RUNNING && overlay.isEmpty()) {
      Typing.leave((JComponent) frame.getContentPane());
    } else if (!outcome.isUsed() && type == Event.Type.PRESS) {
      host.input().refusalFor(chord, location).ifPresent(host.reports()::info);
    }
    return outcome.isUsed();
  }

  /** Whether the control with the focus has a use for a key. */
  private static boolean isWanted(KeyEvent event) {
    if (!(event.getComponent() instanceof JComponent focus) || focus instanceof JRootPane) {
      return false;
    }
    // With alt or AltGr many layouts type characters.
    boolean typing =
        ((event.getModifiersEx() & COMMAND_KEYS) == 0 || event.isAltGraphDown())
            && !event.isActionKey();
    KeyStroke stroke = KeyStroke.getKeyStroke(event.getKeyCode(), event.getModifiersEx());
    return (typing && focus instanceof JTextComponent)
        || event.getKeyCode() == KeyEvent.VK_TAB
        || focus.getInputMap().get(stroke) != null;
  }
}
