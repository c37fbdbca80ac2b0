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
   * @param keymap {@code "window"} for everywhere; else for while the pointer is over something: an
   *     editor's id, one of its regions such as {@code "view3d.main"}, or {@code "button"} for any
   *     button or field
   * @param keys any of {@code ctrl}, {@code alt}, {@code shift} and {@code meta}, then one key or
   *     mouse button, joined by {@code +}, in any letter case
   */
  public static KeymapItem of(String keymap, String keys, Call call) {
    return new KeymapItem(keymap, keys, call);
  }

  /** Binds a key to an operator, as {@link #of(String, String, Call)} does. */
  public static KeymapItem of(String keymap, String keys, Class<? extends Operator> operator) {
    return of(keymap, keys, Call.of(operator));
  }

  /**
   * Binds a key to a command, such as {@code "wm.context_set path=scene.frame_current value=1"}, or
   * to several on lines of their own, which are one undo step.
   */
  public static KeymapItem ofCommand(String keymap, String keys, String command) {
    return of(keymap, keys, Call.of("wm.batch").set("commands", command));
  }

  /** This binding with one more argument. */
  public <T> KeymapItem set(Property<T> argument, T value) {
    return of(keymap, keys, call.set(argument, value));
  }

  /** The keymap that holds the binding. */
  public String keymap() {
    return keymap;
  }

  /** The keys as they were written. */
  public String keys() {
    return keys;
  }

  /** What the keys run. */
  public Call call() {
    return call;
  }
}
