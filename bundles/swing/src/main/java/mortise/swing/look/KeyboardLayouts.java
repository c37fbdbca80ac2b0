package mortise.swing.look;

import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Names a key so that shortcuts and typed numbers work in every keyboard layout. Java names a key
 * by the layout, which leaves the French digit row and all Cyrillic or Greek letters without a name
 * that keymaps know. Those keys get the name that a US keyboard has in their place.
 */
final class KeyboardLayouts {
  private static final Map<Character, String> PUNCTUATION =
      Map.ofEntries(
          Map.entry('.', "Period"),
          Map.entry(',', "Comma"),
          Map.entry('-', "Minus"),
          Map.entry('+', "Plus"),
          Map.entry('=', "Equals"),
          Map.entry('/', "Slash"),
          Map.entry('\\', "BackSlash"),
          Map.entry(';', "Semicolon"),
          Map.entry('\'', "Quote"),
          Map.entry('`', "BackQuote"),
          Map.entry('[', "OpenBracket"),
          Map.entry(']', "CloseBracket"));

  /** The rows of a US keyboard, by the X11 key code of the first key of each. */
  private static final Map<Integer, String> US_ROWS =
      Map.of(10, "1234567890-=", 24, "qwertyuiop[]", 38, "asdfghjkl;'`", 51, "\\zxcvbnm,./");

  private static final Pattern RAW_CODE = Pattern.compile(",rawCode=(\\d{1,9})");

  /** Windows already gives such keys their US names, and macOS does not tell a key's place. */
  private static final boolean IS_X11 = !System.getProperty("os.name").matches("(Windows|Mac).*");

  private KeyboardLayouts() {}

  /**
   * Returns the names that a key may have in a keymap, the best first.
   *
   * @param javaName the name that follows from Java's key code, if keymaps know it
   */
  static List<String> namesOf(KeyEvent event, Optional<String> javaName) {
    if (event.getKeyLocation() == KeyEvent.KEY_LOCATION_NUMPAD) {
      return javaName.stream().toList();
    }
    Optional<String> place = placeOf(event);
    return Stream.of(
            typedName(event).filter(name -> name.matches("\\d|Period|Comma|Minus")),
            place.filter(name -> name.matches("\\d")),
            javaName,
            typedName(event),
            place.filter(name -> javaName.isEmpty() && typedName(event).isEmpty()))
        .flatMap(Optional::stream)
        .distinct()
        .toList();
  }

  /**
   * The name of the digit or punctuation mark that a key types with the modifiers that are held.
   */
  static Optional<String> typedName(KeyEvent event) {
    return Optional.of(event.getKeyChar())
        .filter(typed -> (typed >= '0' && typed <= '9') || PUNCTUATION.containsKey(typed))
        .map(KeyboardLayouts::nameOf);
  }

  /** The number of the physical key where the system tells it, and otherwise 0. */
  static int rawCodeOf(KeyEvent event) {
    // KeyEvent has no public accessor for this number.
    Matcher code = RAW_CODE.matcher(event.paramString());
    return code.find() ? Integer.parseInt(code.group(1)) : 0;
  }

  /**
   * The name of the key that a US keyboard has in this key's place, unless the key is a modifier or
   * moves the caret.
   */
  private static Optional<String> placeOf(KeyEvent event) {
    boolean types =
        event.getKeyChar() != KeyEvent.CHAR_UNDEFINED
            || event.getKeyCode() == KeyEvent.VK_UNDEFINED;
    int code = IS_X11 && types ? rawCodeOf(event) : 0;
    return US_ROWS.entrySet().stream()
        .filter(row -> code >= row.getKey() && code < row.getKey() + row.getValue().length())
        .findFirst()
        .map(row -> nameOf(row.getValue().charAt(code - row.getKey())));
  }

  private static String nameOf(char character) {
    return PUNCTUATION.getOrDefault(character, String.valueOf(Character.toUpperCase(character)));
  }
}
