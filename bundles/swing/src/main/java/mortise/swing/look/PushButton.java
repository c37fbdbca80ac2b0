package mortise.swing.look;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.SwingConstants;
import mortise.wm.model.Look;

/** A button that shows as much of its icon, text and drop-down arrow as there is room for. */
public class PushButton extends JButton {
  private Look look = Look.PLAIN;
  private boolean shownPressed;
  private boolean arrow;

  public PushButton() {
    ControlPainter.markControl(this);
    setContentAreaFilled(false);
    setBorderPainted(false);
    // A click does not take the focus, so keys still go to the keymaps. Tab can still focus the
    // button.
    setRequestFocusEnabled(false);
  }

  public void show(String text, Look other, boolean down) {
    look = other;
    setText(PlainText.line(text));
    setIcon(NamedIcon.of(other.icon()));
    setEnabled(other.enabled());
    if (shownPressed != down) {
      shownPressed = down;
      repaint();
    }
  }

  /** Adds a drop-down arrow, which shows that the button opens a menu or a pop-up. */
  public void addArrow() {
    arrow = true;
  }

  /** Whether the button has a text. Only such a button grows to fill a row. */
  public boolean hasText() {
    return !getText().isEmpty();
  }

  @Override
  public Dimension getPreferredSize() {
    int arrows = arrow ? NamedIcon.size() : 0;
    return new Dimension(
        hasText()
            ? contentWidth() + arrows + Theme.px(arrow ? 14 : 20)
            : Theme.px(26) + arrows * 3 / 4,
        Theme.rowHeight(look));
  }

  @Override
  protected void paintComponent(Graphics g) {
    boolean hover = isEnabled() && getModel().isRollover();
    boolean down = shownPressed || (getModel().isArmed() && getModel().isPressed());
    Optional<ApplicationLook> foreign = Theme.ofApplication();
    if (!look.flat() || hover || down) {
      foreign.ifPresentOrElse(
          other -> other.paintButton(this, g, shownPressed),
          () -> ControlPainter.fill(g, ControlPainter.shapeOf(this), backgroundColor(down, hover)));
    }
    ControlPainter.paintOutline(this, g, isFocusOwner(), Optional.empty());
    g.setColor(
        down && isEnabled() && look.active() && foreign.isEmpty()
            ? Palette.ON_ACCENT.get()
            : Palette.textOf(look));
    paintContent(g);
  }

  /** Paints the icon, text and arrow in the current colour of the graphics. */
  protected void paintContent(Graphics g) {
    int right = getWidth() - (arrow ? NamedIcon.size() + Theme.px(hasText() ? 4 : 1) : Theme.px(3));
    int middle = getHeight() / 2;
    if (arrow) {
      NamedIcon.named("chevron-down").paint(g, right, middle);
    }
    boolean iconAlone =
        getIcon() != null && (!hasText() || (contentWidth() > right && getWidth() < Theme.px(72)));
    int centred = (getWidth() - (iconAlone ? NamedIcon.size() : contentWidth())) / 2;
    int x = arrow ? Theme.px(iconAlone ? 5 : 8) : Math.max(iconAlone ? 0 : Theme.px(3), centred);
    if (getIcon() instanceof NamedIcon icon) {
      icon.paint(g, x, middle);
      x += NamedIcon.size() + Theme.px(5);
    }
    if (!iconAlone) {
      PlainText.paint(
          this, g, getText(), new Rectangle(x, 0, right - x, getHeight()), SwingConstants.LEFT);
    }
  }

  private Color backgroundColor(boolean down, boolean hover) {
    Color background =
        (down ? Palette.ACCENT : look.alert() ? Palette.ALERT : Palette.BUTTON).get();
    boolean faint = !isEnabled() || !look.active();
    return faint
        ? Palette.translucent(background, 0.5)
        : hover ? Palette.hovered(background) : background;
  }

  private int contentWidth() {
    return PlainText.widthOf(this, getText())
        + (getIcon() == null ? 0 : NamedIcon.size() + Theme.px(5));
  }
}
