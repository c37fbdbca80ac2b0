package mortise.wm.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mortise.api.operator.Operator;
import mortise.api.property.Values;
import mortise.wm.WindowManager;
import mortise.wm.call.Adjustment;
import mortise.wm.call.OpenDialog;
import mortise.wm.registry.Contribution;

/** Draws operators' arguments: those of the last operation, and those that a dialog asks for. */
public final class Forms {
  private final WindowManager host;
  private String adjusting = "";

  Forms(WindowManager host) {
    this.host = host;
  }

  public List<Widget> dialog(OpenDialog open) {
    return open.dialog().question().isEmpty()
        ? host.drawing()
            .within(
                open.overrides(),
                open.dialog().width(),
                () -> arguments(open.operator(), open.values(), Look.PLAIN))
        : List.of(new Widget.Label(open.dialog().question(), Look.PLAIN));
  }

  /**
   * The last operation's arguments under its label; empty if it cannot be adjusted or draws
   * nothing.
   */
  public Optional<Widget.Section> adjustment(Look around, boolean alwaysOpen) {
    return host.lastOperation()
        .adjustable()
        .flatMap(call -> Adjustment.of(host, call))
        .flatMap(adjustment -> section(adjustment, around, alwaysOpen));
  }

  List<Widget> lastOperation(Look around) {
    // An operator may ask for the last operation in its own draw.
    return adjusting.isEmpty()
        ? adjustment(around, false).<List<Widget>>map(List::of).orElse(List.of())
        : List.of();
  }

  /** Whether what is being drawn is this operator's last call. */
  boolean isAdjusting(String operator) {
    return adjusting.equals(operator);
  }

  /** An operator's arguments; for a macro, then a section with those of each step. */
  private Optional<Widget.Section> section(Adjustment adjustment, Look around, boolean alwaysOpen) {
    adjusting = adjustment.operator().id();
    var fields = new ArrayList<>(arguments(adjustment.operator(), adjustment.values(), around));
    adjusting = "";
    adjustment.steps().forEach(step -> section(step, around, false).ifPresent(fields::add));
    String id = adjustment.values().path();
    boolean open = alwaysOpen || host.drawing().panels().isOpen(id, true);
    return Optional.of(
            new Widget.Section(
                id, adjustment.operator().label(), open, List.of(), open ? fields : List.of()))
        .filter(section -> !fields.isEmpty());
  }

  private List<Widget> arguments(Contribution<Operator> operator, Values values, Look around) {
    return host.drawing()
        .guarded(
            operator,
            false,
            around,
            (code, layout) -> code.draw(host.contexts().of(operator), layout, values));
  }
}
