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
 * Shows a field with its label. In a column, the labels line up to the left of their fields. If
 * there is no room for that, the label goes inside a number field, or above a field of any other
 * kind.
 */
final class CaptionedView implements WidgetView {
  private static final double CAPTION_FRACTION = 0.4;
  private static final int MIN_WIDTH_FOR_BESIDE = 200;

  private enum CaptionPosition {
    BESIDE,
    INSIDE,
    ABOVE,
    NONE
  }

  private final WidgetView field;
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

  /**
   * The width that is reserved for the label. Joined fields all reserve the width of their widest
   * label, so that they place their labels in the same way.
   */
  private int reservedCaptionWidth;

  /** Whether a check box is indented to line up with the fields of its column. */
  private boolean indented;

  CaptionedView(WidgetView field, boolean stacked) {
    this.field = field;
    this.stacked = stacked;
    caption.setLabelFor(field.component());
    panel.setOpaque(false);
    panel.add(caption);
    panel.add(field.component());
  }

  static void alignCaptions(List<WidgetView> views, boolean joined) {
    List<CaptionedView> fields =
        views.stream()
            .filter(CaptionedView.class::isInstance)
            .map(CaptionedView.class::cast)
            .toList();
    int widest = fields.stream().mapToInt(view -> view.caption.naturalWidth()).max().orElse(0);
    for (CaptionedView view : fields) {
      view.reservedCaptionWidth = joined && view.stacked ? widest : view.caption.naturalWidth();
      view.indented = widest > 0;
    }
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public void update(Widget widget) {
    boolean checkBox = field instanceof CheckBoxView;
    String before = caption.getText();
    look = widget.look();
    caption.show(
        checkBox ? "" : widget.text(),
        checkBox || field instanceof PickerView ? "" : look.icon(),
        Palette.textOf(look));
    field.update(widget instanceof Widget.Vector vector ? vector.parts() : widget);
    if (!before.equals(caption.getText())) {
      panel.revalidate();
    }
  }

  @Override
  public void refresh(Widget unchanged) {
    field.refresh(unchanged instanceof Widget.Vector vector ? vector.parts() : unchanged);
  }

  @Override
  public int width() {
    return field.width() + (reservedCaptionWidth > 0 ? reservedCaptionWidth + gap() : 0);
  }

  @Override
  public int heightFor(int width) {
    CaptionPosition placing = captionPosition(width);
    return field.heightFor(width - indent(placing, width))
        + (placing == CaptionPosition.ABOVE ? captionHeight() : 0);
  }

  @Override
  public int growPriority() {
    return field.growPriority();
  }

  private void arrange(int width, int height) {
    CaptionPosition placing = captionPosition(width);
    int left = indent(placing, width);
    int top = placing == CaptionPosition.ABOVE ? captionHeight() : 0;
    caption.setVisible(placing == CaptionPosition.BESIDE || placing == CaptionPosition.ABOVE);
    caption.setHorizontalAlignment(
        placing == CaptionPosition.BESIDE && stacked && caption.getIcon() == null
            ? SwingConstants.RIGHT
            : SwingConstants.LEFT);
    caption.setBounds(
        0,
        0,
        top > 0 ? width : left - gap(),
        top > 0 ? top : Math.min(height, Theme.rowHeight(look)));
    field.component().setBounds(left, top, width - left, height - top);
    if (field instanceof NumberView number) {
      number.setCaption(placing == CaptionPosition.INSIDE ? caption.getText() : "");
    }
  }

  private CaptionPosition captionPosition(int width) {
    if (field instanceof CheckBoxView) {
      return stacked && indented && fitsBeside(width)
          ? CaptionPosition.BESIDE
          : CaptionPosition.NONE;
    }
    if (caption.naturalWidth() == 0) {
      return CaptionPosition.NONE;
    }
    boolean number = field instanceof NumberView;
    if (!stacked) {
      return number ? CaptionPosition.INSIDE : CaptionPosition.BESIDE;
    }
    if (fitsBeside(width)) {
      return CaptionPosition.BESIDE;
    }
    return number && reservedCaptionWidth + field.width() <= width + Theme.px(16)
        ? CaptionPosition.INSIDE
        : CaptionPosition.ABOVE;
  }

  private boolean fitsBeside(int width) {
    int column = (int) (width * CAPTION_FRACTION);
    boolean shrinks =
        field instanceof PickerView || (field instanceof TextFieldView text && !text.isMultiLine());
    return width >= Theme.px(MIN_WIDTH_FOR_BESIDE)
        && reservedCaptionWidth + gap() <= column
        && (shrinks || (!(field instanceof TextFieldView) && field.width() <= width - column));
  }

  private int indent(CaptionPosition placing, int width) {
    return placing != CaptionPosition.BESIDE
        ? 0
        : stacked
            ? (int) (width * CAPTION_FRACTION)
            : Math.min(reservedCaptionWidth + gap(), width / 2);
  }

  private static int gap() {
    return Theme.px(8);
  }

  private static int captionHeight() {
    return Theme.px(21);
  }
}
