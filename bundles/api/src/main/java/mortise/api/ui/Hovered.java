package mortise.api.ui;

import java.util.Optional;
import mortise.api.context.ContextMember;
import mortise.api.operator.Call;
import mortise.api.property.Property;
import mortise.api.property.Values;

/**
 * What the pointer is over, for the menu {@code ui.button_context}, the operators that it runs and
 * the keymap {@code button}.
 */
public final class Hovered {
  /**
   * The value that a field shows.
   *
   * @param path its path in commands; for one part of a vector, that part's
   */
  public record Value(Values owner, Property<?> property, String path) {}

  /** The value of the field under the pointer. */
  public static final ContextMember<Optional<Value>> VALUE =
      new ContextMember<>("hovered_value", context -> Optional.empty());

  /** The call of the button under the pointer. */
  public static final ContextMember<Optional<Call>> CALL =
      new ContextMember<>("hovered_call", context -> Optional.empty());

  private Hovered() {}
}
