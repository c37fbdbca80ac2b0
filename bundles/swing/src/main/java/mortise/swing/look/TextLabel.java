package mortise.swing.look;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.util.List;
import javax.swing.JLabel;
import javax.swing.SwingConstants;

/**
 * A label with an icon. The text wraps if several lines are allowed, and otherwise ends in an
 * ellipsis when it is too long.
 */
public class TextLabel extends JLabel {
  private static final int MAX_LENGTH = 20_000;

  private int maxLines;
  private int inset;
  private List<Object> wrappedFor = List.of();
  private List<String> wrapped = List.of();

  public TextLabel(int maxLines) {
    this.maxLines = maxLines;
    setHorizontalAlignment(SwingConstants.LEFT);
  }

  public void show(String text, String icon, Color color) {
    setText(
        maxLines > 1
            ? PlainText.lines(PlainText.truncate(text, MAX_LENGTH))
            : PlainText.line(text));
    setIcon(NamedIcon.of(icon));
    setForeground(color);
  }

  public void setMaxLines(int lines) {
    maxLines = lines;
  }

  /** Sets the space that is left free to the left and right of the content. */
  public void setInset(int pixels) {
    inset = pixels;
  }

  /** Returns the width at which the text needs no wrapping. */
  public int naturalWidth() {
    return 2 * inset
        + indent()
        + getText().lines().mapToInt(line -> PlainText.widthOf(this, line)).max().orElse(0);
  }

  public int heightFor(int width) {
    return linesFor(width).size() * lineHeight();
  }

  @Override
  public Dimension getPreferredSize() {
    return new Dimension(naturalWidth(), lineHeight() + Theme.px(6));
  }

  @Override
  protected void paintComponent(Graphics g) {
    List<String> lines = linesFor(getWidth());
    int top = Math.max(0, (getHeight() - lines.size() * lineHeight()) / 2);
    g.setColor(getForeground());
    if (getIcon() instanceof NamedIcon icon) {
      icon.paint(g, inset, top + lineHeight() / 2);
    }
    for (String line : lines) {
      PlainText.paint(
          this,
          g,
          line,
          new Rectangle(inset + indent(), top, getWidth() - 2 * inset - indent(), lineHeight()),
          getHorizontalAlignment());
      top += lineHeight();
    }
  }

  private List<String> linesFor(int width) {
    int room = width - 2 * inset - indent();
    List<Object> inputs = List.of(getText(), room, maxLines);
    if (!inputs.equals(wrappedFor)) {
      wrappedFor = inputs;
      wrapped =
          maxLines == 1
              ? List.of(getText())
              : PlainText.wrap(getFontMetrics(getFont()), getText(), room, maxLines);
    }
    return wrapped;
  }

  private int indent() {
    return getIcon() == null ? 0 : NamedIcon.size() + (getText().isEmpty() ? 0 : Theme.px(6));
  }

  private int lineHeight() {
    return Math.max(NamedIcon.size(), getFontMetrics(getFont()).getHeight()) + Theme.px(1);
  }
}
