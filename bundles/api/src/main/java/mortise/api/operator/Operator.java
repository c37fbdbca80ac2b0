package mortise.api.operator;

import java.util.List;
import java.util.Optional;
import mortise.api.context.Context;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.ui.Layout;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * An action that menus, buttons, keys and commands all share. {@link OperatorType} describes the
 * component. One instance serves every call, on the main loop, so keep a call's state in its
 * arguments or its {@link Modal}.
 */
@ConsumerType
public interface Operator {
  /** The arguments. Asked once. */
  default List<Property<?>> properties() {
    return List.of();
  }

  /** What must hold before it runs, checked in order before {@link #poll}. */
  default List<Condition> preconditions() {
    return List.of();
  }

  /**
   * Whether the operator can run now. Asked before each call and whenever a button for it is drawn,
   * so it must be quick. It cannot change anything.
   */
  default Poll poll(Context context, Values args) {
    return Poll.OK;
  }

  /**
   * Starts a call from a key, button or menu; commands, adjusting and repeating skip it. It may set
   * arguments from the event, go modal with {@link Context#startModal}, or return {@link
   * Result#PASS_THROUGH} to leave a key to the next keymap item.
   */
  default Result invoke(Context context, Values args, Event event) {
    return execute(context, args);
  }

  /**
   * Does the work in a transaction. If it finishes and the document changed, that is one undo step.
   * If it cancels or throws, nothing that it changed remains.
   */
  Result execute(Context context, Values args);

  /** What must hold once it has finished. If one does not, the call fails and is rolled back. */
  default List<Condition> postconditions() {
    return List.of();
  }

  /**
   * Draws the arguments for adjusting and in a dialog: by default, a field for each that is not
   * hidden.
   */
  default void draw(Context context, Layout layout, Values args) {
    layout.props(args, properties());
  }

  /** The tooltip of a button with these arguments; empty for {@link OperatorType#description}. */
  default Optional<String> description(Context context, Values args) {
    return Optional.empty();
  }
}
