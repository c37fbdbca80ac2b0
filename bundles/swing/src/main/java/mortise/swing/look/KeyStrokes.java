package mortise.swing.look;

import static java.util.Objects.requireNonNull;

import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.KeyStroke;
import mortise.api.context.MortiseException;
import mortise.api.operator.Event;
import mortise.wm.model.Chord;

/** Translates between the host's chords and Swing's keys. */
public final class KeyStrokes {
  private static final Map<Chord.Modifier, Integer> MASKS =
      Map.of(
          Chord.Modifier.CTRL,
          InputEvent.CTRL_DOWN_MASK,
          Chord.Modifier.ALT,
          InputEvent.ALT_DOWN_MASK,
          Chord.Modifier.SHIFT,
          InputEvent.SHIFT_DOWN_MASK,
          Chord.Modifier.META,
          InputEvent.META_DOWN_MASK);
  private static final Map<Integer, String> NAMES =
      Chord.KEYS.stream().collect(Collectors.toMap(KeyStrokes::codeOf, name -> name));

  private static final Map<Integer, String> NUMBER_PAD =
      Map.of(
          KeyEvent.VK_DECIMAL,
          "Period",
          KeyEvent.VK_SEPARATOR,
          "Period",
          KeyEvent.VK_SUBTRACT,
          "Minus",
          KeyEvent.VK_ADD,
          "Plus",
          KeyEvent.VK_DIVIDE,
          "Slash");

  private KeyStrokes() {}

  /** Returns the chord of a key event; empty for a key that has no name in keymaps. */
  public static Optional<Chord> chordOf(KeyEvent event) {
    return chordsOf(event).stream().findFirst();
  }

  /**
   * Returns the chords that a key event may stand for in the user's keyboard layout, the best
   * first. A digit or punctuation mark that needs Shift in this layout also counts as that key
   * alone.
   */
  public static List<Chord> chordsOf(KeyEvent event) {
    Set<Chord.Modifier> held = modifiersOf(event);
    Set<Chord.Modifier> withoutShift = modifiersOf(event);
    withoutShift.remove(Chord.Modifier.SHIFT);
    Optional<String> javaName =
        Optional.ofNullable(
            NUMBER_PAD.getOrDefault(event.getKeyCode(), NAMES.get(event.getKeyCode())));
    return Stream.concat(
            KeyboardLayouts.namesOf(event, javaName).stream().map(key -> new Chord(held, key)),
            KeyboardLayouts.typedName(event)
                .filter(key -> event.getKeyLocation() != KeyEvent.KEY_LOCATION_NUMPAD)
                .map(key -> new Chord(withoutShift, key))
                .stream())
        .distinct()
        .toList();
  }

  /**
   * Gives a key that Java has no code for the code of its name, so that Swing's own shortcuts, such
   * as ctrl+C in a field, work too.
   */
  public static void fillInKeyCode(KeyEvent event) {
    if (event.getID() != KeyEvent.KEY_TYPED && event.getKeyCode() == KeyEvent.VK_UNDEFINED) {
      chordOf(event).ifPresent(chord -> event.setKeyCode(codeOf(chord.key())));
    }
  }

  /**
   * Returns a number that is the same for the press and the release of a key, even if the modifiers
   * or the layout change between them.
   */
  public static int physicalKeyOf(KeyEvent event) {
    int raw = KeyboardLayouts.rawCodeOf(event);
    return raw != 0 ? -raw : event.getKeyCode();
  }

  public static Set<Chord.Modifier> modifiersOf(InputEvent event) {
    Set<Chord.Modifier> held = EnumSet.noneOf(Chord.Modifier.class);
    MASKS.forEach(
        (modifier, mask) -> {
          if ((event.getModifiersEx() & mask) != 0) {
            held.add(
                modifier == Chord.Modifier.META && Chord.isCmdCtrl()
                    ? Chord.Modifier.CTRL
                    : modifier);
          }
        });
    return held;
  }

  /** Formats a shortcut as menus show it. Text that is not a valid chord is returned unchanged. */
  public static String displayText(String keys) {
    try {
      return keys.isEmpty() ? "" : Chord.parse(keys).spelled();
    } catch (MortiseException unknown) {
      return keys;
    }
  }

  public static KeyStroke strokeOf(Chord chord) {
    return KeyStroke.getKeyStroke(
        codeOf(chord.key()),
        chord.modifiers().stream()
            .map(
                modifier ->
                    modifier == Chord.Modifier.CTRL && Chord.isCmdCtrl()
                        ? Chord.Modifier.META
                        : modifier)
            .mapToInt(modifier -> requireNonNull(MASKS.get(modifier)))
            .sum(),
        chord.gesture() == Chord.Gesture.RELEASE);
  }

  /**
   * Returns the chord of a mouse event. Every second press of a series of clicks is a double click.
   */
  public static Chord chordOf(MouseEvent mouse) {
    boolean twice =
        mouse.getID() == MouseEvent.MOUSE_PRESSED
            && mouse.getClickCount() > 0
            && mouse.getClickCount() % 2 == 0;
    return new Chord(
        modifiersOf(mouse), keyOf(mouse), twice ? Chord.Gesture.DOUBLE : Chord.Gesture.PRESS);
  }

  /** The name of a mouse event's button or turn of the wheel; empty if it has none. */
  public static String keyOf(MouseEvent mouse) {
    if (mouse instanceof MouseWheelEvent wheel) {
      return wheel.getPreciseWheelRotation() < 0 ? "WheelUp" : "WheelDown";
    }
    return mouse.getButton() >= MouseEvent.BUTTON1 && mouse.getButton() <= MouseEvent.BUTTON3
        ? Chord.MOUSE.get(mouse.getButton() - MouseEvent.BUTTON1)
        : "";
  }

  /**
   * The type of a move, or of a press or release of a button that has a name; empty for any other
   * mouse event.
   */
  public static Optional<Event.Type> typeOf(MouseEvent mouse) {
    return switch (mouse.getID()) {
      case MouseEvent.MOUSE_MOVED, MouseEvent.MOUSE_DRAGGED -> Optional.of(Event.Type.MOVE);
      case MouseEvent.MOUSE_PRESSED ->
          Optional.of(Event.Type.PRESS).filter(type -> !keyOf(mouse).isEmpty());
      case MouseEvent.MOUSE_RELEASED ->
          Optional.of(Event.Type.RELEASE).filter(type -> !keyOf(mouse).isEmpty());
      default -> Optional.empty();
    };
  }

  private static int codeOf(String key) {
    return KeyStroke.getKeyStroke(
            key.replaceAll("(?<=[a-z])(?=[A-Z])", "_").toUpperCase(Locale.ROOT))
        .getKeyCode();
  }
}
