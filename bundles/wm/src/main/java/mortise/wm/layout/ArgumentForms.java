package mortise.wm.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mortise.api.operator.Operator;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.wm.call.Adjuster;
import mortise.wm.call.Adjustment;
import mortise.wm.call.OpenDialog;
import mortise.wm.model.Look;
import mortise.wm.model.Widget;
import mortise.wm.registry.Contribution;
import mortise.wm.state.Contexts;

/** Draws operators' arguments: those of the last operation, and those that a dialog asks for. */
public final class ArgumentForms {
  private final Drawing drawing;
  private final Contexts contexts;
  private final Adjuster adjuster;
  private String adjustedOperator = "";

  ArgumentForms(Drawing drawing, Contexts contexts, Adjuster adjuster) {
    this.drawing = drawing;
    this.contexts = contexts;
    this.adjuster = adjuster;
  }

  public List<Widget> dialog(OpenDialog open) {
    Property<?> searched =
        open.values().schema().properties().get(open.dialog().searchedArgument());
    if (searched != null) {
      return drawing.within(
          open.overrides(),
          open.dialog().width(),
          () ->
              drawing.drawGuarded(
                  open.operator(),
                  false,
                  Look.PLAIN,
                  (code, layout) -> layout.prop(open.values(), searched)));
    }
    return open.dialog().question().isEmpty()
        ? drawing.within(
            open.overrides(),
            open.dialog().width(),
            () -> arguments(open.operator(), open.values(), Look.PLAIN))
        : List.of(
            new Widget.Label(
                open.operator().owner().translate(open.dialog().question()), Look.PLAIN));
  }

  /**
   * Draws the last operation's arguments in a section with its label. The result is empty if the
   * operation cannot be adjusted or draws nothing.
   */
  public Optional<Widget.Section> adjustment(Look around, boolean alwaysOpen) {
    return adjuster.current().flatMap(adjustment -> section(adjustment, around, alwaysOpen));
  }

  List<Widget> lastOperation(Look around) {
    // An operator's own draw method may ask for the last operation, which must not recurse.
    return adjustedOperator.isEmpty()
        ? adjustment(around, false).<List<Widget>>map(List::of).orElse(List.of())
        : List.of();
  }

  /** Whether the arguments being drawn are those of the last operation, made by this operator. */
  boolean isAdjusting(String operator) {
    return adjustedOperator.equals(operator);
  }

  /** Draws an operator's arguments. A macro also gets a section for each of its steps. */
  private Optional<Widget.Section> section(Adjustment adjustment, Look around, boolean alwaysOpen) {
    adjustedOperator = adjustment.operator().id();
    var fields = new ArrayList<>(arguments(adjustment.operator(), adjustment.values(), around));
    adjustedOperator = "";
    adjustment.steps().forEach(step -> section(step, around, false).ifPresent(fields::add));
    String id = adjustment.values().path();
    boolean open = alwaysOpen || drawing.panels().isOpen(id, true);
    return Optional.of(
            new Widget.Section(
                id, adjustment.operator().shownLabel(), open, List.of(), open ? fields : List.of()))
        .filter(section -> !fields.isEmpty());
  }

  /** Draws what an operator's {@code draw} adds for these values of its arguments. */
  public List<Widget> arguments(Contribution<Operator> operator, Values values, Look around) {
    return drawing.drawGuarded(
        operator,
        false,
        around,
        (code, layout) -> code.draw(contexts.of(operator), layout, values));
  }
}
