package mortise.swing.widgets;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import javax.swing.UIManager;
import javax.swing.text.JTextComponent;
import mortise.swing.look.ControlPainter;
import mortise.swing.look.Palette;
import mortise.swing.look.PlainText;
import mortise.swing.look.Theme;
import mortise.wm.model.Look;

/** Paints the background and outline of a field that the user types in. */
final class FieldBox extends JPanel {
  private final JTextComponent text;
  private Look look = Look.PLAIN;
  private Palette unfocusedColor = Palette.FIELD;
  private double filledFraction;

  /**
   * Creates the box.
   *
   * @param content the text component itself, or the scroll pane that holds it
   */
  FieldBox(JTextComponent text, JComponent content) {
    super(new BorderLayout());
    this.text = text;
    ControlPainter.markControl(this);
    text.setOpaque(false);
    text.setBackground(new Color(0, true));
    text.putClientProperty(
        FlatClientProperties.STYLE, "disabledBackground: #0000; inactiveBackground: #0000");
    text.setBorder(Theme.padding(0, 7));
    text.setMargin(new Insets(0, 0, 0, 0));
    // Without a drop target here, a dropped file goes to the window.
    text.setDropTarget(null);
    text.addFocusListener(
        new FocusListener() {
          @Override
          public void focusGained(FocusEvent event) {
            repaint();
          }

          @Override
          public void focusLost(FocusEvent event) {
            repaint();
          }
        });
    add(content);
  }

  /**
   * Paints the background of a control, and over that a bar that fills a fraction of the width from
   * the left.
   */
  static void paintBar(JComponent on, Graphics g, Color background, double fraction, Look look) {
    double opacity = look.enabled() && look.active() ? 1 : 0.5;
    Theme.ofApplication()
        .filter(foreign -> !look.alert())
        .ifPresentOrElse(
            foreign -> foreign.paintField(on, g, look.enabled()),
            () ->
                ControlPainter.fill(
                    g,
                    ControlPainter.shapeOf(on),
                    Palette.translucent(look.alert() ? Palette.ALERT.get() : background, opacity)));
    if (fraction == 0) {
      return;
    }
    Graphics part = g.create();
    part.clipRect(0, 0, (int) Math.round(on.getWidth() * fraction), on.getHeight());
    // The border of an application's field stays visible.
    int border = Theme.ofApplication().isPresent() ? Theme.px(3) : 0;
    part.clipRect(border, border, on.getWidth() - 2 * border, on.getHeight() - 2 * border);
    ControlPainter.fill(
        part, ControlPainter.shapeOf(on), Palette.translucent(Palette.SLIDER.get(), opacity));
    part.dispose();
  }

  /** Sets how the box looks while the field does not have the focus. */
  void show(Look other, Palette background, double fraction) {
    if (!other.equals(look) || fraction != filledFraction) {
      repaint();
    }
    look = other;
    unfocusedColor = background;
    filledFraction = fraction;
    text.setEnabled(other.enabled());
    text.setForeground(Palette.textOf(other));
  }

  @Override
  protected void paintComponent(Graphics g) {
    boolean editing = text.isFocusOwner();
    boolean shown = editing || !look.flat();
    if (shown) {
      paintBar(
          this,
          g,
          (editing ? Palette.FIELD : unfocusedColor).get(),
          editing ? 0 : filledFraction,
          look);
    }
    paintPlaceholder(g);
    ControlPainter.paintOutline(
        this,
        g,
        editing,
        Optional.of(Palette.LINE)
            .filter(
                line ->
                    shown && unfocusedColor == Palette.FIELD && Theme.ofApplication().isEmpty()));
  }

  /** FlatLaf shows the name of an empty field itself, and other looks and feels do not. */
  private void paintPlaceholder(Graphics g) {
    if (text.getDocument().getLength() == 0
        && text.getClientProperty(FlatClientProperties.PLACEHOLDER_TEXT) instanceof String name
        && !UIManager.getLookAndFeel().getID().startsWith("FlatLaf")) {
      int inset = text.getInsets().left;
      g.setColor(Palette.DISABLED.get());
      PlainText.paint(
          text,
          g,
          name,
          new Rectangle(inset, 0, getWidth() - 2 * inset, getHeight()),
          SwingConstants.LEFT);
    }
  }
}
