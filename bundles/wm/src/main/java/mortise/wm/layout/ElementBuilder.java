package mortise.wm.layout;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.BiFunction;
import mortise.api.ui.Element;
import mortise.wm.model.Look;
import mortise.wm.model.Widget;

/** A part with nothing to set but its text and look. */
final class ElementBuilder extends WidgetBuilder<ElementBuilder>
    implements Element<ElementBuilder> {
  private final String own;
  private final BiFunction<String, Look, List<Widget>> widgets;

  ElementBuilder(String own, BiFunction<String, Look, List<Widget>> widgets) {
    this.own = requireNonNull(own, "A text cannot be null.");
    this.widgets = widgets;
  }

  @Override
  List<Widget> build(Look around) {
    return widgets.apply(textOr(own), look(around));
  }
}
