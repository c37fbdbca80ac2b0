package mortise.swing.popups;

import java.awt.AWTEvent;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.MouseEvent;
import java.awt.geom.Ellipse2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import mortise.swing.look.ComponentLocations;
import mortise.swing.look.ControlPainter;
import mortise.swing.look.Palette;
import mortise.swing.look.Theme;
import mortise.swing.widgets.ActiveDrag;
import mortise.swing.widgets.ScrollingColumn;
import mortise.swing.widgets.ViewContext;
import mortise.wm.model.ColorParts;
import mortise.wm.model.Widget;

/**
 * A pop-up for choosing a colour, with a square for saturation and brightness, a bar for the hue,
 * and a field for each channel.
 */
final class ColorPicker extends CardPopup {
  private static final int PADDING = 8;
  private static final int SQUARE = 150;
  private static final int BAR = 18;

  private final ViewContext context;
  private final JComponent swatch;
  private final Supplier<Widget.Input> color;
  private final ScrollingColumn fields;
  private final GradientArea square = new GradientArea(false);
  private final GradientArea hues = new GradientArea(true);

  /**
   * Hue, saturation and brightness. They are kept here because the hue cannot be recovered from a
   * grey.
   */
  private float[] hsb = new float[3];

  private Optional<ActiveDrag> drag = Optional.empty();

  private ColorPicker(
      ViewContext context, PopupStack popupStack, JComponent swatch, Supplier<Widget.Input> color) {
    super(
        ComponentLocations.enclosing(swatch).orElseThrow(),
        "Colour Picker",
        Theme.px(250),
        Optional.of(popupStack.boundsOf(swatch)));
    this.context = context;
    this.swatch = swatch;
    this.color = color;
    this.fields = new ScrollingColumn(context, true);
    Stream.of(square, hues, fields).forEach(card::add);
  }

  static void openBelow(ViewContext context, JComponent swatch, Supplier<Widget.Input> color) {
    PopupStack.ofWindowContaining(swatch)
        .ifPresent(
            popupStack -> popupStack.open(new ColorPicker(context, popupStack, swatch, color)));
  }

  @Override
  public boolean allowsShortcuts() {
    return true;
  }

  @Override
  boolean redraw() {
    Color now = new Color(Palette.of((List<?>) color.get().value()).getRGB());
    if (drag.isEmpty() && !now.equals(pickedColor())) {
      float hue = hsb[0];
      hsb = Color.RGBtoHSB(now.getRed(), now.getGreen(), now.getBlue(), null);
      hsb[0] = hsb[1] == 0 ? hue : hsb[0];
    }
    fields.show(ColorParts.of(color.get()));
    card.repaint();
    return swatch.isShowing() && swatch.isEnabled();
  }

  @Override
  int heightFor(int cardWidth) {
    return Theme.px(PADDING + SQUARE) + fields.heightFor(cardWidth);
  }

  @Override
  void layOutCard(int cardWidth, int cardHeight) {
    int padding = Theme.px(PADDING);
    int top = Theme.px(PADDING + SQUARE);
    square.setBounds(padding, padding, cardWidth - 3 * padding - Theme.px(BAR), Theme.px(SQUARE));
    hues.setBounds(cardWidth - padding - Theme.px(BAR), padding, Theme.px(BAR), Theme.px(SQUARE));
    fields.setBounds(0, top, cardWidth, cardHeight - top);
  }

  private Color pickedColor() {
    return Color.getHSBColor(hsb[0], hsb[1], hsb[2]);
  }

  /** The square for saturation and brightness, or the bar for the hue. */
  private final class GradientArea extends JPanel {
    private final boolean isHueBar;

    GradientArea(boolean isHueBar) {
      this.isHueBar = isHueBar;
      getAccessibleContext().setAccessibleName(isHueBar ? "Hue" : "Saturation and Brightness");
      enableEvents(AWTEvent.MOUSE_EVENT_MASK | AWTEvent.MOUSE_MOTION_EVENT_MASK);
    }

    @Override
    protected void processMouseEvent(MouseEvent event) {
      if (event.getID() == MouseEvent.MOUSE_PRESSED && event.getButton() == MouseEvent.BUTTON1) {
        drag = Optional.of(new ActiveDrag(context.input(), color.get(), this));
        processMouseMotionEvent(event);
      } else if (event.getID() == MouseEvent.MOUSE_RELEASED) {
        drag.ifPresent(ActiveDrag::finish);
        drag = Optional.empty();
        context.host().redraws().request();
      }
    }

    @Override
    protected void processMouseMotionEvent(MouseEvent event) {
      if (drag.isPresent()) {
        float down = Math.max(0, Math.min(1, event.getY() / (getHeight() - 1f)));
        if (isHueBar) {
          hsb[0] = down;
        } else {
          hsb[1] = Math.max(0, Math.min(1, event.getX() / (getWidth() - 1f)));
          hsb[2] = 1 - down;
        }
        Color now = pickedColor();
        drag.get()
            .preview(
                List.of(
                    now.getRed() / 255.0,
                    now.getGreen() / 255.0,
                    now.getBlue() / 255.0,
                    ((List<?>) color.get().value()).get(3)));
        card.repaint();
      }
    }

    @Override
    protected void paintComponent(Graphics graphics) {
      Graphics2D g = (Graphics2D) graphics.create();
      int width = getWidth();
      int height = getHeight();
      for (int y = 0; y < height; y++) {
        float down = y / (height - 1f);
        g.setPaint(
            isHueBar
                ? Color.getHSBColor(down, 1, 1)
                : new GradientPaint(
                    0,
                    0,
                    Color.getHSBColor(0, 0, 1 - down),
                    width,
                    0,
                    Color.getHSBColor(hsb[0], 1, 1 - down)));
        g.fillRect(0, y, width, 1);
      }
      double x = isHueBar ? width / 2.0 : hsb[1] * (width - 1);
      double y = (isHueBar ? hsb[0] : 1 - hsb[2]) * (height - 1);
      double radius = Theme.px(5);
      var ring = new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
      ControlPainter.fill(g, new BasicStroke(Theme.px(3)).createStrokedShape(ring), Color.BLACK);
      ControlPainter.fill(
          g, new BasicStroke(Theme.px(3) / 2f).createStrokedShape(ring), Color.WHITE);
      g.dispose();
    }
  }
}
