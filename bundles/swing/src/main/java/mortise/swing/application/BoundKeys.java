package mortise.swing.application;

import java.awt.EventQueue;
import java.awt.event.ActionEvent;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Map;
import javax.swing.AbstractAction;
import javax.swing.ActionMap;
import javax.swing.InputMap;
import javax.swing.JComponent;
import javax.swing.text.JTextComponent;
import mortise.api.operator.Call;
import mortise.api.operator.Event;
import mortise.swing.look.KeyStrokes;
import mortise.swing.popups.PopupStack;
import mortise.swing.widgets.TextEditing;
import mortise.swing.widgets.ViewContext;
import mortise.wm.model.Chord;
import mortise.wm.model.HostEvent;
import mortise.wm.model.UiLocation;

/**
 * Binds the keys of one keymap in one of the application's components. They lie in maps of their
 * own behind the component's, so the application's bindings win and stay untouched.
 */
final class BoundKeys implements Attachment {
  private final ViewContext context;
  private final JComponent component;
  private final String keymap;
  private final UiLocation location;
  private final InputMap keys = new InputMap();
  private final ActionMap actions = new ActionMap();
  private Map<Chord, List<Call>> bound = Map.of();

  BoundKeys(ViewContext context, JComponent component, String keymap) {
    this.context = context;
    this.component = component;
    this.keymap = keymap;
    this.location = UiLocation.in(0, keymap.replaceFirst("\\..*", ""));
    keys.setParent(ownKeys().getParent());
    ownKeys().setParent(keys);
    actions.setParent(component.getActionMap().getParent());
    component.getActionMap().setParent(actions);
  }

  @Override
  public JComponent component() {
    return component;
  }

  @Override
  public void redraw() {
    Map<Chord, List<Call>> latest = context.input().keysOf(keymap);
    if (!latest.equals(bound)) {
      clear();
      bound = latest;
      latest.forEach(
          (chord, calls) -> {
            if (Chord.KEYS.contains(chord.key())) {
              var action = new KeyAction(chord, calls);
              keys.put(KeyStrokes.strokeOf(chord), action);
              actions.put(action, action);
            }
          });
    }
  }

  @Override
  public void clear() {
    bound = Map.of();
    keys.clear();
    actions.clear();
  }

  @Override
  public void detach() {
    clear();
    for (InputMap map = ownKeys(); map != null; map = map.getParent()) {
      if (keys.equals(map.getParent())) {
        map.setParent(keys.getParent());
      }
    }
    for (ActionMap map = component.getActionMap(); map != null; map = map.getParent()) {
      if (actions.equals(map.getParent())) {
        map.setParent(actions.getParent());
      }
    }
  }

  private InputMap ownKeys() {
    return component.getInputMap(JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT);
  }

  private final class KeyAction extends AbstractAction {
    private final Chord chord;
    private final List<Call> calls;

    KeyAction(Chord chord, List<Call> calls) {
      this.chord = chord;
      this.calls = calls;
    }

    /** Swing passes a key on to the application's other bindings if this is false. */
    @Override
    public boolean isEnabled() {
      return !isTyping()
          && PopupStack.existingIn(component)
              .flatMap(PopupStack::top)
              .filter(top -> !top.allowsShortcuts())
              .isEmpty()
          && calls.stream().anyMatch(call -> context.input().canRun(call, location));
    }

    @Override
    public void actionPerformed(ActionEvent event) {
      TextEditing.commitFocused();
      context
          .host()
          .reports()
          .ifItFails(
              context
                  .input()
                  .offerToCalls(new HostEvent(Event.Type.PRESS, chord, 0, 0, 0), calls, location)
                  .done());
    }

    /**
     * A text component takes a letter only when it is typed, which is after its key was pressed.
     */
    private boolean isTyping() {
      return EventQueue.getCurrentEvent() instanceof KeyEvent key
          && key.getComponent() instanceof JTextComponent
          && !key.isActionKey()
          && key.getKeyChar() != KeyEvent.CHAR_UNDEFINED
          && !Character.isISOControl(key.getKeyChar())
          && (key.isAltGraphDown()
              || !(key.isControlDown() || key.isMetaDown() || key.isAltDown()));
    }
  }
}
