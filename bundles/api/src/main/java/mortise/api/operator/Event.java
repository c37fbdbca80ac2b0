package mortise.api.operator;

import org.osgi.annotation.versioning.ProviderType;

/** Something that the user did, or a tick of a modal run's timer. */
@ProviderType
public interface Event {
  /** What happened. Later versions may add more. */
  enum Type {
    /** A key or mouse button went down. */
    PRESS,
    /** A key or mouse button came up. */
    RELEASE,
    /** The pointer moved. */
    MOVE,
    /** The wheel turned: the key is {@code WheelUp} or {@code WheelDown}. */
    WHEEL,
    /** See {@link Modal#timer}. */
    TIMER,
    /** A button, a menu or another operator invoked the operator. */
    NONE
  }

  /** What happened. */
  Type type();

  /**
   * The key as keymaps name it, such as {@code G}, {@code Escape} or {@code LeftMouse}; else empty.
   */
  String key();

  /** Whether this is the press of exactly these keys, written as in a keymap item. */
  boolean isPress(String keys);

  /** Whether a modifier is held: {@code ctrl}, {@code alt}, {@code shift} or {@code meta}. */
  boolean holds(String modifier);

  /**
   * The pointer's distance from the left edge of the area's main region, in pixels at a scale of 1.
   */
  int x();

  /** The pointer's distance from the top edge of that region. */
  int y();
}
