package mortise.wm.call;

import java.util.Optional;
import java.util.function.Supplier;
import mortise.api.operator.Operator;
import mortise.api.ui.Dialog;
import mortise.data.property.Cursor;
import mortise.wm.model.Overrides;
import mortise.wm.registry.Contribution;

/**
 * An operator that waits for the user to confirm.
 *
 * @param serial tells it from all others
 * @param values its arguments, at the path {@code dialog}
 * @param refusal why it cannot be confirmed now
 */
public record OpenDialog(
    long serial,
    Dialog dialog,
    Contribution<Operator> operator,
    Cursor values,
    Overrides overrides,
    Supplier<Optional<String>> refusal) {
  /** The first step of its arguments' paths. */
  public static final String PATH = "dialog";

  public String title() {
    return dialog.title().isEmpty() ? operator.label() : dialog.title();
  }
}
