package mortise.wm.call;

import java.util.Optional;
import mortise.data.UndoHistory;
import mortise.wm.WindowManager;
import mortise.wm.context.Overrides;
import mortise.wm.layout.Widget;

/**
 * One drag of a field. The values on the way show at once and leave no trace; the last one is a
 * call like any other, and so one undo step and one line of the log.
 */
public final class Gesture {
  private final WindowManager host;
  private final Widget.Input field;
  private final UndoHistory.Draft draft;
  private Optional<Object> latest = Optional.empty();

  public Gesture(WindowManager host, Widget.Input field) {
    this.host = host;
    this.field = field;
    this.draft = host.history().open();
  }

  public void preview(Object value) {
    if (!latest.equals(Optional.of(value))) {
      latest = Optional.of(value);
      show(value);
    }
  }

  public void finish() {
    cancel();
    latest
        .filter(value -> !value.equals(field.value()))
        .ifPresent(value -> host.calls().runAndReport(field.set(value)));
  }

  public void cancel() {
    // What is not in the document is not in the draft either.
    latest.ifPresent(value -> show(field.value()));
    host.history().drop(draft);
    host.changed();
  }

  /** A value that is refused on the way is no news: the last one is tried again in the open. */
  private void show(Object value) {
    if (field.lifetime() == Widget.Lifetime.LAST_OPERATION) {
      host.calls().runUnlogged(field.set(value));
    } else if (field.lifetime() != Widget.Lifetime.PROFILE) {
      var unused =
          host.transactions()
              .outermost(
                  () -> host.performer().nested(field.set(value), Overrides.NONE, false),
                  change -> host.history().extend(draft, change));
    }
  }
}
