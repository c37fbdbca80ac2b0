package mortise.swing.widgets;

import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import mortise.wm.layout.Widget;
import net.miginfocom.swing.MigLayout;

/** A field with its label before it. In a column, the labels of all fields line up. */
final class CaptionedView implements View {
  private final View field;
  private final JLabel caption = new JLabel();
  private final JPanel panel =
      new JPanel(new MigLayout("insets 0, fillx, nogrid, hidemode 3, gapx 8, novisualpadding"));

  CaptionedView(View field, boolean stacked) {
    this.field = field;
    caption.setLabelFor(field.component());
    caption.setHorizontalAlignment(SwingConstants.TRAILING);
    panel.setOpaque(false);
    panel.add(caption, stacked ? "width 38%!" : "wmin 0");
    panel.add(field.component(), "wmin 40, growx");
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public void update(Widget widget) {
    Widget.Input input = (Widget.Input) widget;
    caption.setText(PlainText.line(input.text()));
    caption.setVisible(!input.text().isEmpty());
    field.component().setToolTipText(PlainText.tooltip(input.description(), input.path()));
    field.component().getAccessibleContext().setAccessibleName(input.caption());
    field.component().setEnabled(input.enabled());
    field.update(input);
  }
}
