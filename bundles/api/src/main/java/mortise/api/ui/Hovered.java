package mortise.api.ui;

import java.util.Optional;
import mortise.api.context.ContextMember;
import mortise.api.operator.Call;
import mortise.api.property.Property;
import mortise.api.property.Values;

/**
 * The context members that say which field or button the pointer is over. They are set for the
 * right-click menu {@code ui.button_context}, for the operators that this menu runs, and for the
 * items of the keymap {@code button}.
 */
public final class Hovered {
  /**
   * Identifies the value that a field shows.
   *
   * @param owner the group that holds the property
   * @param path the value's path in commands. If the field shows one part of a vector, this is the
   *     path of that part.
   */
  public record Value(Values owner, Property<?> property, String path) {}

  /** The value of the field under the pointer. It is empty if there is no such field. */
  public static final ContextMember<Optional<Value>> VALUE =
      new ContextMember<>("hovered_value", context -> Optional.empty());

  /** The call of the button under the pointer. It is empty if there is no such button. */
  public static final ContextMember<Optional<Call>> CALL =
      new ContextMember<>("hovered_call", context -> Optional.empty());

  private Hovered() {}
}
