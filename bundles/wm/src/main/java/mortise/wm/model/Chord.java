package mortise.wm.model;

import static java.util.stream.Collectors.joining;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.conventions.Names;

/** A key with the modifiers that are held, and what is done with the key. */
public record Chord(Set<Modifier> modifiers, String key, Gesture gesture) {
  /**
   * What is done with a key. Any gesture but a press is written before the key, like a modifier.
   */
  public enum Gesture {
    PRESS("Press"),
    RELEASE("Release"),
    DOUBLE("Double Click"),
    DRAG("Drag");

    private final String label;

    Gesture(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }

    /** Whether this can be done with a key, mouse button or turn of the wheel. */
    public boolean suits(String key) {
      return this == PRESS
          || key.endsWith("Mouse")
          || (this == RELEASE && !key.startsWith("Wheel"));
    }
  }

  /** Creates the chord of a plain press. */
  public Chord(Set<Modifier> modifiers, String key) {
    this(modifiers, key, Gesture.PRESS);
  }

  /** A modifier key. The constants are in the order in which a chord is written. */
  public enum Modifier {
    CTRL,
    ALT,
    SHIFT,
    META
  }

  /** The chord with no key and no modifiers. */
  public static final Chord NONE = new Chord(Set.of(), "");

  /** The names of the mouse buttons and wheel directions, which chords treat as keys. */
  public static final List<String> MOUSE =
      List.of("LeftMouse", "MiddleMouse", "RightMouse", "WheelUp", "WheelDown");

  /** The names of the keyboard's keys. */
  public static final List<String> KEYS =
      Stream.of(
              "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789".chars().mapToObj(Character::toString),
              IntStream.rangeClosed(1, 24).mapToObj(number -> "F" + number),
              IntStream.rangeClosed(0, 9).mapToObj(number -> "Numpad" + number),
              Stream.of(
                  "Space",
                  "Enter",
                  "Escape",
                  "Tab",
                  "BackSpace",
                  "Delete",
                  "Insert",
                  "Home",
                  "End",
                  "PageUp",
                  "PageDown",
                  "Left",
                  "Right",
                  "Up",
                  "Down",
                  "Comma",
                  "Period",
                  "Slash",
                  "BackSlash",
                  "Semicolon",
                  "Quote",
                  "BackQuote",
                  "Minus",
                  "Plus",
                  "Equals",
                  "OpenBracket",
                  "CloseBracket"))
          .flatMap(names -> names)
          .toList();

  private static final List<String> ALL_KEYS =
      Stream.concat(KEYS.stream(), MOUSE.stream()).toList();

  private static final Map<String, String> ALIASES =
      Map.ofEntries(
          Map.entry("control", "ctrl"),
          Map.entry("cmd", "ctrl"),
          Map.entry("command", "ctrl"),
          Map.entry("option", "alt"),
          Map.entry("esc", "escape"),
          Map.entry("return", "enter"),
          Map.entry("del", "delete"),
          Map.entry(",", "comma"),
          Map.entry(".", "period"),
          Map.entry("/", "slash"),
          Map.entry(";", "semicolon"),
          Map.entry("-", "minus"),
          Map.entry("=", "equals"));

  private static final Map<String, Gesture> GESTURES =
      Map.of(
          "release",
          Gesture.RELEASE,
          "double",
          Gesture.DOUBLE,
          "doubleclick",
          Gesture.DOUBLE,
          "drag",
          Gesture.DRAG);

  /** Reads text such as {@code ctrl+shift+B}, in any letter case and order of modifiers. */
  public static Chord parse(String text) {
    String[] parts = text.split("\\+", -1);
    Set<Modifier> held = EnumSet.noneOf(Modifier.class);
    Gesture gesture = Gesture.PRESS;
    for (int i = 0; i < parts.length - 1; i++) {
      Gesture named = GESTURES.get(parts[i].strip().replace("_", "").toLowerCase(Locale.ROOT));
      if (named == null) {
        held.add(modifier(parts[i], text));
      } else if (gesture == Gesture.PRESS) {
        gesture = named;
      } else {
        throw new MortiseException(
            Messages.quote(text) + " may have only one of double, drag and release.");
      }
    }
    String key = lookUp(parts[parts.length - 1], ALL_KEYS, "key", text);
    if (!gesture.suits(key)) {
      throw new MortiseException(
          Messages.quote(text)
              + " cannot be done: only a mouse button has a double click or a drag, and the wheel has no release.");
    }
    return new Chord(held, key, gesture);
  }

  public Chord with(Gesture other) {
    return new Chord(modifiers, key, other);
  }

  /** Returns the plain press of the same keys. */
  public Chord pressed() {
    return with(Gesture.PRESS);
  }

  static Modifier modifier(String name) {
    return modifier(name, name);
  }

  private static Modifier modifier(String name, String chordText) {
    List<String> names = Stream.of(Modifier.values()).map(Chord::nameOf).toList();
    Modifier found = Modifier.values()[names.indexOf(lookUp(name, names, "modifier", chordText))];
    return found == Modifier.META && isCmdCtrl() ? Modifier.CTRL : found;
  }

  @Override
  public String toString() {
    return Stream.concat(
            modifiers.stream().sorted().map(Chord::nameOf),
            Stream.of(
                gesture == Gesture.PRESS
                    ? key
                    : gesture.name().toLowerCase(Locale.ROOT) + "+" + key))
        .collect(joining("+"));
  }

  /** Returns the chord as menus show it, such as {@code Ctrl+Shift+B}. */
  public String spelled() {
    return Stream.concat(
            modifiers.stream()
                .sorted()
                .map(
                    modifier ->
                        modifier == Modifier.CTRL && isCmdCtrl()
                            ? "Cmd"
                            : Names.title(modifier.name())),
            Stream.of(gesture == Gesture.PRESS ? key : Names.title(gesture.name()) + "+" + key))
        .collect(joining("+"));
  }

  /** Whether the Command key stands for ctrl, as on macOS. */
  public static boolean isCmdCtrl() {
    return System.getProperty("os.name").startsWith("Mac");
  }

  private static String nameOf(Modifier modifier) {
    return modifier.name().toLowerCase(Locale.ROOT);
  }

  private static String lookUp(String part, List<String> known, String noun, String chordText) {
    String typed = part.strip().replace("_", "").toLowerCase(Locale.ROOT);
    return known.stream()
        .filter(ALIASES.getOrDefault(typed, typed)::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new MortiseException(
                    "There is no "
                        + noun
                        + " "
                        + Messages.quote(part)
                        + " in "
                        + Messages.quote(chordText)
                        + "."
                        + Messages.suggest(part, known)));
  }
}
