package mortise.wm.layout;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.BiFunction;
import mortise.api.ui.Element;
import mortise.wm.model.Look;
import mortise.wm.model.Widget;

/** Collects the settings of an element that has only a text and a look. */
final class ElementBuilder extends WidgetBuilder<ElementBuilder>
    implements Element<ElementBuilder> {
  private final String defaultText;
  private final BiFunction<String, Look, List<Widget>> widgets;

  ElementBuilder(String defaultText, BiFunction<String, Look, List<Widget>> widgets) {
    this.defaultText = requireNonNull(defaultText, "A text cannot be null.");
    this.widgets = widgets;
  }

  @Override
  List<Widget> build(Look around) {
    return widgets.apply(textOr(translate(defaultText)), look(around));
  }
}
