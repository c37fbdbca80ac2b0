package mortise.wm.view;

import java.util.Optional;
import mortise.data.tree.UndoHistory;
import mortise.wm.call.Calls;
import mortise.wm.call.OperatorStack;
import mortise.wm.loop.Redraws;
import mortise.wm.model.Overrides;
import mortise.wm.model.Widget;
import mortise.wm.toolkit.ValueDrag;
import mortise.wm.transaction.Transactions;

/**
 * One drag of a field. The values during the drag show at once, but are not recorded. The last
 * value is set by an ordinary operator call, which makes one undo step and one line in the Info
 * log.
 */
public final class FieldDrag implements ValueDrag {
  private final Redraws redraws;
  private final UndoHistory history;
  private final Transactions transactions;
  private final OperatorStack operatorStack;
  private final Calls calls;
  private final Widget.Input field;
  private final UndoHistory.Draft draft;
  private Optional<Object> lastValue = Optional.empty();

  public FieldDrag(
      Redraws redraws,
      UndoHistory history,
      Transactions transactions,
      OperatorStack operatorStack,
      Calls calls,
      Widget.Input field) {
    this.redraws = redraws;
    this.history = history;
    this.transactions = transactions;
    this.operatorStack = operatorStack;
    this.calls = calls;
    this.field = field;
    this.draft = history.open();
  }

  @Override
  public void preview(Object value) {
    if (!lastValue.equals(Optional.of(value))) {
      lastValue = Optional.of(value);
      applyPreview(value);
    }
  }

  @Override
  public void finish() {
    cancel();
    lastValue
        .filter(value -> !value.equals(field.value()))
        .ifPresent(value -> calls.runAndReport(field.set(value)));
  }

  @Override
  public void cancel() {
    // The draft holds only changes to the document, so any other value must be restored explicitly.
    lastValue.ifPresent(value -> applyPreview(field.value()));
    history.drop(draft);
    redraws.request();
  }

  /**
   * Shows a value during the drag. A refusal is not reported here, because {@link #finish} sets the
   * last value again and reports a failure then.
   */
  private void applyPreview(Object value) {
    if (field.lifetime() == Widget.Lifetime.LAST_OPERATION) {
      calls.runUnlogged(field.set(value));
    } else if (field.lifetime() != Widget.Lifetime.PROFILE) {
      var unused =
          transactions.outermost(
              () -> operatorStack.nested(field.set(value), Overrides.NONE, false),
              change -> history.extend(draft, change));
    }
  }
}
