package mortise.swing.popups;

import java.awt.Color;
import java.awt.Graphics;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.awt.geom.RoundRectangle2D;
import java.util.Optional;
import javax.swing.JPanel;
import mortise.swing.look.ControlPainter;
import mortise.swing.look.Palette;
import mortise.swing.look.Theme;
import mortise.wm.model.UiLocation;

/**
 * A pop-up that shows its content on a card. The card lies below its anchor if there is room, and
 * otherwise as near to the anchor as the window allows. A click outside the card closes the pop-up,
 * unless the pop-up is modal.
 */
abstract class CardPopup extends PopupLayer {
  private static final int MARGIN = 6;

  final JPanel card =
      new JPanel(null) {
        @Override
        public void doLayout() {
          layOutCard(getWidth(), getHeight());
        }

        @Override
        protected void paintComponent(Graphics g) {
          ControlPainter.paintCard(this, g, Palette.CARD, true);
        }
      };
  private final int width;
  private final Optional<Rectangle> anchor;

  /**
   * Creates a pop-up with an empty card.
   *
   * @param anchor the bounds below which the card opens; empty for the middle of the window
   */
  CardPopup(UiLocation location, String name, int width, Optional<Rectangle> anchor) {
    super(location, name);
    this.width = width;
    this.anchor = anchor;
    card.setOpaque(false);
    add(card);
  }

  abstract int heightFor(int cardWidth);

  /** Sets the bounds of the components on the card. */
  abstract void layOutCard(int cardWidth, int cardHeight);

  /** Whether the user must answer this pop-up before doing anything else in the window. */
  boolean isModal() {
    return false;
  }

  @Override
  public void doLayout() {
    int margin = Theme.px(MARGIN);
    int across = Math.min(width, getWidth() - 2 * margin);
    int down = Math.min(heightFor(across), getHeight() - 2 * margin);
    Point wanted =
        anchor
            .map(
                at -> {
                  int below = at.y + at.height + Theme.px(2);
                  int above = at.y - down - Theme.px(2);
                  return new Point(
                      at.x,
                      below + down + margin <= getHeight() || above < margin || at.height == 0
                          ? below
                          : above);
                })
            .orElse(new Point((getWidth() - across) / 2, (getHeight() - down) * 2 / 5));
    var bounds =
        new Rectangle(
            Math.max(margin, Math.min(wanted.x, getWidth() - across - margin)),
            Math.max(margin, Math.min(wanted.y, getHeight() - down - margin)),
            across,
            down);
    if (!bounds.equals(card.getBounds())) {
      card.setBounds(bounds);
      repaint();
    }
    card.doLayout();
  }

  @Override
  protected void processMouseEvent(MouseEvent event) {
    if (event.getID() == MouseEvent.MOUSE_PRESSED
        && !isModal()
        && !card.getBounds().contains(event.getPoint())) {
      close();
    }
  }

  @Override
  protected void paintComponent(Graphics g) {
    if (isModal()) {
      g.setColor(Palette.translucent(Color.BLACK, 0.3));
      g.fillRect(0, 0, getWidth(), getHeight());
    }
    for (int spread = 1; spread <= 5; spread++) {
      Rectangle shadow = card.getBounds();
      shadow.grow(Theme.px(spread), Theme.px(spread));
      int arc = Theme.px(10 + 2 * spread);
      ControlPainter.fill(
          g,
          new RoundRectangle2D.Float(
              shadow.x, shadow.y + Theme.px(2), shadow.width, shadow.height, arc, arc),
          Palette.translucent(Color.BLACK, 0.045));
    }
  }
}
