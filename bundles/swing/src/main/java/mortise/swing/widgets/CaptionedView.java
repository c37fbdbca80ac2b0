package mortise.swing.widgets;

import java.util.List;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import mortise.swing.look.Palette;
import mortise.swing.look.TextLabel;
import mortise.swing.look.Theme;
import mortise.wm.model.Look;
import mortise.wm.model.Widget;

/**
 * A field with its label. In a column the labels of all fields line up before them. Where there is
 * no room for that, the label goes inside a number field or above any other.
 */
final class CaptionedView implements View {
  private static final double SHARE = 0.4;
  private static final int NARROWEST_BESIDE = 200;

  private enum Placing {
    BESIDE,
    INSIDE,
    ABOVE,
    NONE
  }

  private final View field;
  private final boolean stacked;
  private final TextLabel caption = new TextLabel(1);
  private final JPanel panel =
      new JPanel(null) {
        @Override
        public void doLayout() {
          arrange(getWidth(), getHeight());
        }
      };
  private Look look = Look.PLAIN;

  /** The width that its label counts as having, so that a block of fields places them alike. */
  private int claimed;

  /** Whether a tick box lines up with the fields of its column. */
  private boolean indented;

  CaptionedView(View field, boolean stacked) {
    this.field = field;
    this.stacked = stacked;
    caption.setLabelFor(field.component());
    panel.setOpaque(false);
    panel.add(caption);
    panel.add(field.component());
  }

  static void lineUp(List<View> views, boolean joined) {
    List<CaptionedView> fields =
        views.stream()
            .filter(CaptionedView.class::isInstance)
            .map(CaptionedView.class::cast)
            .toList();
    int widest = fields.stream().mapToInt(view -> view.caption.naturalWidth()).max().orElse(0);
    for (CaptionedView view : fields) {
      view.claimed = joined && view.stacked ? widest : view.caption.naturalWidth();
      view.indented = widest > 0;
    }
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public void update(Widget widget) {
    boolean tick = field instanceof TickView;
    String before = caption.getText();
    look = widget.look();
    caption.show(
        tick ? "" : widget.text(),
        tick || field instanceof PickerView ? "" : look.icon(),
        Palette.textOf(look));
    field.update(widget instanceof Widget.Vector vector ? vector.parts() : widget);
    if (!before.equals(caption.getText())) {
      panel.revalidate();
    }
  }

  @Override
  public int width() {
    return field.width() + (claimed > 0 ? claimed + gap() : 0);
  }

  @Override
  public int heightFor(int width) {
    Placing placing = placing(width);
    return field.heightFor(width - indent(placing, width))
        + (placing == Placing.ABOVE ? above() : 0);
  }

  @Override
  public int appetite() {
    return field.appetite();
  }

  private void arrange(int width, int height) {
    Placing placing = placing(width);
    int left = indent(placing, width);
    int top = placing == Placing.ABOVE ? above() : 0;
    caption.setVisible(placing == Placing.BESIDE || placing == Placing.ABOVE);
    caption.setHorizontalAlignment(
        placing == Placing.BESIDE && stacked && caption.getIcon() == null
            ? SwingConstants.RIGHT
            : SwingConstants.LEFT);
    caption.setBounds(
        0, 0, top > 0 ? width : left - gap(), top > 0 ? top : Math.min(height, Theme.row(look)));
    field.component().setBounds(left, top, width - left, height - top);
    if (field instanceof NumberView number) {
      number.setCaption(placing == Placing.INSIDE ? caption.getText() : "");
    }
  }

  private Placing placing(int width) {
    if (field instanceof TickView) {
      return stacked && indented && fitsBeside(width) ? Placing.BESIDE : Placing.NONE;
    }
    if (caption.naturalWidth() == 0) {
      return Placing.NONE;
    }
    boolean number = field instanceof NumberView;
    if (!stacked) {
      return number ? Placing.INSIDE : Placing.BESIDE;
    }
    if (fitsBeside(width)) {
      return Placing.BESIDE;
    }
    return number && claimed + field.width() <= width + Theme.px(16)
        ? Placing.INSIDE
        : Placing.ABOVE;
  }

  private boolean fitsBeside(int width) {
    int column = (int) (width * SHARE);
    boolean shrinks =
        field instanceof PickerView || (field instanceof TextView text && !text.isTall());
    return width >= Theme.px(NARROWEST_BESIDE)
        && claimed + gap() <= column
        && (shrinks || (!(field instanceof TextView) && field.width() <= width - column));
  }

  private int indent(Placing placing, int width) {
    return placing != Placing.BESIDE
        ? 0
        : stacked ? (int) (width * SHARE) : Math.min(claimed + gap(), width / 2);
  }

  private static int gap() {
    return Theme.px(8);
  }

  private static int above() {
    return Theme.px(21);
  }
}
