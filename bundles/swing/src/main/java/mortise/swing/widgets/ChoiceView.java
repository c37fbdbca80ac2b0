package mortise.swing.widgets;

import java.util.List;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import mortise.api.property.EnumItem;
import mortise.wm.WindowManager;
import mortise.wm.layout.Widget;

/** An enum property as a drop-down list. */
final class ChoiceView implements View {
  private record Choice(EnumItem item) {
    @Override
    public String toString() {
      return PlainText.line(item.label());
    }
  }

  private final JComboBox<Choice> box = new JComboBox<>();
  private List<EnumItem> items = List.of();
  private Object value;

  ChoiceView(WindowManager host, Widget.Input input) {
    value = input.value();

    box.addActionListener(
        event -> {
          if (box.getSelectedItem() instanceof Choice choice && !choice.item().id().equals(value)) {
            host.calls().runAndReport(input.set(choice.item().id()));
          }
        });
  }

  @Override
  public JComponent component() {
    return box;
  }

  @Override
  public void update(Widget widget) {
    Widget.Input input = (Widget.Input) widget;
    value = input.value();
    if (!items.equals(input.items())) {
      items = input.items();
      box.setModel(
          new DefaultComboBoxModel<>(items.stream().map(Choice::new).toArray(Choice[]::new)));
    }
    items.stream()
        .filter(item -> item.id().equals(value))
        .findFirst()
        .map(Choice::new)
        .filter(choice -> !choice.equals(box.getSelectedItem()))
        .ifPresent(box::setSelectedItem);
  }
}
