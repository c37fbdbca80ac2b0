package mortise.api.operator;

import org.osgi.annotation.versioning.ProviderType;

/** Something that the user did, or a tick of a modal run's timer. */
@ProviderType
public interface Event {
  /** The kinds of event. Later versions may add more. */
  enum Type {
    /** A key or mouse button went down. */
    PRESS,
    /** A key or mouse button came up. */
    RELEASE,
    /** The pointer moved. */
    MOVE,
    /** The wheel turned. The event's key is {@code WheelUp} or {@code WheelDown}. */
    WHEEL,
    /** The interval that {@link Modal#timer} asked for has passed. */
    TIMER,
    /** A button, a menu or another operator invoked the operator. */
    NONE
  }

  /** Returns the kind of event. */
  Type type();

  /**
   * Returns the key or mouse button as keymaps name it, such as {@code G}, {@code Escape} or {@code
   * LeftMouse}. Returns an empty string if the event has no key.
   */
  String key();

  /**
   * Returns whether this event is a press of exactly these keys, written as in a keymap item. The
   * second press of a double click matches both {@code LeftMouse} and {@code double+LeftMouse}.
   */
  boolean isPress(String keys);

  /**
   * Returns whether a modifier is held: {@code ctrl}, {@code alt}, {@code shift} or {@code meta}.
   */
  boolean holds(String modifier);

  /**
   * Returns the pointer's distance from the left edge of the area's main region, in pixels at an
   * interface scale of 1.
   */
  int x();

  /** Returns the pointer's distance from the top edge of that region, in the same unit. */
  int y();
}
