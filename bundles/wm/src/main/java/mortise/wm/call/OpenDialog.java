package mortise.wm.call;

import java.util.Optional;
import java.util.function.Supplier;
import mortise.api.operator.Operator;
import mortise.api.ui.Dialog;
import mortise.data.property.Cursor;
import mortise.wm.model.Overrides;
import mortise.wm.registry.Contribution;

/**
 * The dialog of an operator that waits for the user to confirm.
 *
 * @param serial identifies the dialog
 * @param values the operator's arguments, at the path {@code dialog}
 * @param refusal gives the reason why the dialog cannot be confirmed now, if there is one
 */
public record OpenDialog(
    long serial,
    Dialog dialog,
    Contribution<Operator> operator,
    Cursor values,
    Overrides overrides,
    Supplier<Optional<String>> refusal) {
  /** The first name in the paths of a dialog's arguments. */
  public static final String PATH = "dialog";

  public String title() {
    return dialog.title().isEmpty()
        ? operator.shownLabel()
        : operator.owner().translate(dialog.title());
  }
}
