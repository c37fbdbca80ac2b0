package mortise.api.operator;

import java.util.List;
import mortise.api.context.Context;
import mortise.api.property.Property;
import mortise.api.property.Values;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * An action that menus, buttons, keys and commands all share. Annotate the component with {@link
 * OperatorType}. One instance serves every call, on the main loop.
 */
@ConsumerType
public interface Operator {
  /** The arguments. Asked once. */
  default List<Property<?>> properties() {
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
   * Does the work in a transaction. If it finishes and the document changed, that is one undo step.
   * If it cancels or throws, nothing that it changed remains.
   */
  Result execute(Context context, Values args);
}
