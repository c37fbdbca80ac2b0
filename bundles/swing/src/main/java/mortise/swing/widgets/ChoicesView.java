package mortise.swing.widgets;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import mortise.swing.look.ControlPainter;
import mortise.swing.look.Theme;
import mortise.wm.model.MenuEntries;
import mortise.wm.model.Widget;

/**
 * Shows all the items of an enum or flag set as one block of buttons. The buttons lie side by side
 * if they fit, and are stacked otherwise.
 */
final class ChoicesView implements WidgetView {
  private final ViewContext context;
  private final List<WidgetView> buttons = new ArrayList<>();
  private final JPanel panel =
      new JPanel(null) {
        @Override
        public void doLayout() {
          List<Rectangle> places = arrangement(getWidth()).place(getWidth());
          IntStream.range(0, places.size())
              .forEach(i -> buttons.get(i).component().setBounds(places.get(i)));
        }
      };

  ChoicesView(ViewContext context) {
    this.context = context;
    panel.setOpaque(false);
    ControlPainter.joinControlsIn(panel);
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public void update(Widget widget) {
    Widget.Input input = (Widget.Input) widget;
    List<Widget> choices = MenuEntries.choices(input);
    // A field with no label shows only the icons of its items, if every item has one.
    boolean icons =
        input.text().isEmpty() && input.items().stream().noneMatch(item -> item.icon().isEmpty());
    while (buttons.size() > choices.size()) {
      panel.remove(buttons.remove(buttons.size() - 1).component());
    }
    for (int i = 0; i < choices.size(); i++) {
      Widget.Action choice = (Widget.Action) choices.get(i);
      if (i == buttons.size()) {
        buttons.add(new ButtonView(context, choice));
        panel.add(buttons.get(i).component());
      }
      buttons.get(i).update(icons ? choice.withoutText() : choice);
    }
    panel.getAccessibleContext().setAccessibleName(input.name());
    panel.revalidate();
  }

  @Override
  public int width() {
    return arrangement(GroupView.Kind.ROW).naturalWidth()
        - buttons.size() * Theme.px(growPriority() > 0 ? 10 : 0);
  }

  @Override
  public int heightFor(int width) {
    return arrangement(width).place(width).stream()
        .mapToInt(place -> place.y + place.height)
        .max()
        .orElse(0);
  }

  @Override
  public int growPriority() {
    return buttons.stream().mapToInt(WidgetView::growPriority).max().orElse(0);
  }

  private Arrangement arrangement(int width) {
    return arrangement(width >= width() ? GroupView.Kind.ROW : GroupView.Kind.COLUMN);
  }

  private Arrangement arrangement(GroupView.Kind kind) {
    return new Arrangement(
        kind,
        0,
        Math.max(1, Theme.px(1)),
        buttons.stream().map(button -> new Arrangement.Slot(button, 1)).toList());
  }
}
