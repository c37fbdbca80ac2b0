package mortise.api.keymap;

import mortise.api.operator.Call;
import mortise.api.operator.Operator;
import mortise.api.property.Property;

/** An immutable binding of a key to an operator call. */
public final class KeymapItem {
  private final String keymap;
  private final String keys;
  private final Call call;

  private KeymapItem(String keymap, String keys, Call call) {
    this.keymap = keymap;
    this.keys = keys;
    this.call = call;
  }

  /**
   * Binds a key to a call.
   *
   * @param keymap where the pointer must be for the key to work: {@code "window"} for anywhere, an
   *     editor's id for that editor, a name such as {@code "view3d.main"} for one region of an
   *     editor, {@code "button"} for any button or field, or the id of a {@link
   *     mortise.api.ui.Tool} for its editor while the tool is active
   * @param keys any of {@code ctrl}, {@code alt}, {@code shift} and {@code meta}, then one key or
   *     mouse button, joined by {@code +}, in any letter case. {@code double}, {@code drag} or
   *     {@code release} before the key binds that in place of a press, as in {@code
   *     ctrl+drag+LeftMouse}.
   */
  public static KeymapItem of(String keymap, String keys, Call call) {
    return new KeymapItem(keymap, keys, call);
  }

  /** Binds a key to an operator, as {@link #of(String, String, Call)} does. */
  public static KeymapItem of(String keymap, String keys, Class<? extends Operator> operator) {
    return of(keymap, keys, Call.of(operator));
  }

  /**
   * Binds a key to a command, such as {@code "wm.context_set path=scene.frame_current value=1"}.
   * The text may hold several commands, one on each line, which run as one undo step.
   */
  public static KeymapItem ofCommand(String keymap, String keys, String command) {
    return of(keymap, keys, Call.of("wm.batch").set("commands", command));
  }

  /** Returns a copy of this binding whose call has one more argument. */
  public <T> KeymapItem set(Property<T> argument, T value) {
    return of(keymap, keys, call.set(argument, value));
  }

  /** Returns the name of the keymap that holds the binding. */
  public String keymap() {
    return keymap;
  }

  /** Returns the keys as they were written. */
  public String keys() {
    return keys;
  }

  /** Returns the call that the keys run. */
  public Call call() {
    return call;
  }
}
