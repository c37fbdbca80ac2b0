package mortise.wm.layout;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import mortise.api.context.MortiseException;
import mortise.api.property.Unit;
import mortise.data.number.Measure;
import mortise.wm.model.Look;
import mortise.wm.model.Widget;

/**
 * Collects the settings of something that a draw function has added. They can change until the tree
 * is built.
 */
abstract class WidgetBuilder<T> {
  private boolean enabled = true;
  private boolean active = true;
  private boolean alert;
  private boolean flat;
  private double width = 1;
  private double height = 1;
  private String icon = "";
  private String tooltip = "";
  private Optional<String> text = Optional.empty();
  private UnaryOperator<String> translator = UnaryOperator.identity();
  private boolean untranslated;

  /** Builds the widgets, given the look of the enclosing layout. */
  abstract List<Widget> build(Look around);

  public T enabled(boolean state) {
    enabled = state;
    return self();
  }

  public T active(boolean state) {
    active = state;
    return self();
  }

  public T alert(boolean state) {
    alert = state;
    return self();
  }

  public T flat() {
    flat = true;
    return self();
  }

  public T untranslated() {
    untranslated = true;
    return self();
  }

  public T scale(double across, double down) {
    width = requireInRange(across, 0.1, 10, "A scale");
    height = requireInRange(down, 0.1, 10, "A scale");
    return self();
  }

  public T text(String other) {
    text = Optional.of(requireNonNull(other, "A text cannot be null."));
    return self();
  }

  public T icon(String name) {
    icon = requireNonNull(name, "An icon's name cannot be null.");
    return self();
  }

  public T tooltip(String other) {
    tooltip = requireNonNull(other, "A tooltip cannot be null.");
    return self();
  }

  static double requireInRange(double value, double lowest, double highest, String what) {
    if (!(value >= lowest && value <= highest)) {
      var plain = new Measure(Unit.NONE, "");
      throw new MortiseException(
          what
              + " must be from "
              + plain.show(lowest, 3)
              + " to "
              + plain.show(highest, 3)
              + ", not "
              + plain.show(value, 3).strip()
              + ".");
    }
    return value;
  }

  Look look(Look around) {
    return new Look(enabled, active, alert, flat, width, height, icon, translate(tooltip))
        .inside(around);
  }

  String textOr(String defaultText) {
    return text.map(this::translate).orElse(defaultText);
  }

  void translateWith(UnaryOperator<String> other) {
    translator = other;
  }

  /** Returns a text that the draw function has given, as it is shown. */
  String translate(String given) {
    return untranslated ? given : translator.apply(given);
  }

  @SuppressWarnings("unchecked")
  T self() {
    return (T) this;
  }
}
