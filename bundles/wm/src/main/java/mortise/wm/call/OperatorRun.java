package mortise.wm.call;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import mortise.api.context.Context;
import mortise.api.operator.Event;
import mortise.api.operator.Modal;
import mortise.api.operator.Operator;
import mortise.api.property.Values;
import mortise.api.ui.Dialog;
import mortise.wm.model.ModalHints;
import mortise.wm.model.Overrides;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Owner;
import mortise.wm.transaction.CallTicket;
import org.jspecify.annotations.Nullable;

/** One call of one operator, from its start until it finishes or is cancelled. */
final class OperatorRun {
  private static final AtomicLong SERIALS = new AtomicLong();

  final long serial = SERIALS.incrementAndGet();
  final Contribution<Operator> operator;
  final Arguments arguments;
  final Overrides overrides;
  final Context context;

  /** The errors that the operator has reported and that have not been shown yet. */
  final List<String> errors = new ArrayList<>();

  /** The latest event of an interactive run; empty for one that only executes. */
  Optional<Event> event;

  /** The name of the run's undo step. */
  String label;

  /** Whether the call is announced to the history listeners. */
  boolean logged = true;

  /** Whether running the call's command on any profile, with no window, would do the same. */
  boolean replayable = true;

  /** The tickets that the history's listeners gave for the call when it committed. */
  List<CallTicket> tickets = List.of();

  /** Whether the operator's first invoke or execute is still running. Only then may it go modal. */
  boolean starting = true;

  /** The code that handles events while this run itself is modal. */
  @Nullable Modal modal;

  /** The modal run of another operator that this run has called and waits for. */
  @Nullable OperatorRun inner;

  ModalHints hints = ModalHints.NONE;

  Optional<Duration> timerInterval = Optional.empty();

  /** The dialog that this run waits for instead of events. */
  Optional<Dialog> dialog = Optional.empty();

  /**
   * Whether the jobs that the operator starts are waited for, and so become part of its
   * transaction.
   */
  boolean awaitsJobs;

  /** How many of a macro's steps are done. */
  int stepsDone;

  OperatorRun(
      Contribution<Operator> operator,
      Arguments arguments,
      Overrides overrides,
      Context context,
      Optional<Event> event) {
    this.operator = operator;
    this.arguments = arguments;
    this.overrides = overrides;
    this.context = context;
    this.event = event;
    this.label = operator.label();
  }

  Values args() {
    return arguments.values();
  }

  boolean isModal() {
    return modal != null || inner != null;
  }

  boolean showsDialog() {
    return modal != null && dialog.isPresent();
  }

  /** Returns the innermost run, which receives the events. */
  OperatorRun innermost() {
    return inner == null ? this : inner.innermost();
  }

  /** The hints of the innermost run that gives any. */
  ModalHints shownHints() {
    return inner == null ? hints : inner.shownHints().orElse(hints);
  }

  boolean involves(Owner owner) {
    return operator.owner().equals(owner) || (inner != null && inner.involves(owner));
  }

  boolean isUtility() {
    return operator.flag("utility");
  }
}
