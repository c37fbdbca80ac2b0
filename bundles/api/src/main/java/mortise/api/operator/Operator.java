package mortise.api.operator;

import java.util.List;
import java.util.Optional;
import mortise.api.context.Context;
import mortise.api.property.Declared;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.ui.Layout;
import mortise.conventions.DeclaredProperties;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * An action that menus, buttons, keys and commands all share. {@link OperatorType} describes the
 * component.
 *
 * <p>The host runs operators on the main loop, and one instance serves every call. So keep the
 * state of a call in its arguments or in its {@link Modal}, and not in the operator's fields.
 */
@ConsumerType
public interface Operator {
  /**
   * Returns the declarations of the arguments, which by default are the class's {@link Declared}
   * fields. The host calls this once and keeps the result.
   */
  default List<Property<?>> properties() {
    return DeclaredProperties.of(this, List.of());
  }

  /**
   * Returns the conditions that must hold before the operator runs. The host checks them in order,
   * before {@link #poll}, and the first one that does not hold refuses the call.
   */
  default List<Condition> preconditions() {
    return List.of();
  }

  /**
   * Returns whether the operator can run now and, if not, why. The host calls this before each call
   * and whenever it draws a button for the operator, so it must be quick. It cannot change any
   * data.
   */
  default Poll poll(Context context, Values args) {
    return Poll.OK;
  }

  /**
   * Starts a call that comes from a key, button or menu. The host does not call this for a command,
   * or to adjust or repeat a call. By default it calls {@link #execute}.
   *
   * <p>This method may set arguments from the event, start a modal run with {@link
   * Context#startModal}, or return {@link Result#PASS_THROUGH} to leave the key to the next keymap
   * item.
   */
  default Result invoke(Context context, Values args, Event event) throws Exception {
    return execute(context, args);
  }

  /**
   * Does the work, in a transaction. If this returns {@link Result#FINISHED} and the document has
   * changed, the changes are one undo step. If it returns {@link Result#CANCELLED} or throws, all
   * its changes are rolled back. Any exception may be thrown, and is reported under the add-on's
   * name.
   */
  Result execute(Context context, Values args) throws Exception;

  /**
   * Returns the conditions that must hold once the operator has finished. If one does not hold, the
   * call fails and is rolled back.
   */
  default List<Condition> postconditions() {
    return List.of();
  }

  /**
   * Draws the arguments in the Adjust panel and in a dialog. By default it draws a field for each
   * argument that is not hidden.
   */
  default void draw(Context context, Layout layout, Values args) {
    layout.props(args, DeclaredProperties.of(this, properties()));
  }

  /**
   * Returns the tooltip of a button that has these arguments. If the result is empty, the button
   * shows {@link OperatorType#description}.
   */
  default Optional<String> description(Context context, Values args) {
    return Optional.empty();
  }
}
