package mortise.swing.widgets;

import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTextArea;
import mortise.wm.layout.Widget;

/** Text, which wraps where it has a line to itself. */
final class LabelView implements View {
  private final JComponent component;

  LabelView(boolean wraps) {
    component = wraps ? PlainText.paragraph() : new JLabel();
  }

  @Override
  public JComponent component() {
    return component;
  }

  @Override
  public void update(Widget widget) {
    if (component instanceof JLabel label) {
      label.setText(PlainText.line(widget.text()));
    } else if (component instanceof JTextArea area && !area.getText().equals(widget.text())) {
      area.setText(widget.text());
    }
    component.setForeground(((Widget.Label) widget).alert() ? Palette.ERROR : Palette.text());
  }
}
