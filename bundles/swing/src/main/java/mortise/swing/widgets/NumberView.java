package mortise.swing.widgets;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.SwingConstants;
import mortise.swing.look.Glyph;
import mortise.swing.look.Palette;
import mortise.swing.look.PlainText;
import mortise.swing.look.Theme;
import mortise.wm.model.NumberDisplay;
import mortise.wm.model.Widget;
import org.jspecify.annotations.Nullable;

/**
 * A number. Dragging changes it, a click at an end steps it, and a click elsewhere or Tab starts
 * typing. While dragging, shift slows it and ctrl keeps to whole steps.
 */
final class NumberView implements View {
  private static final int SLACK = 3;
  private static final int ARROW = 16;

  private final ViewContext context;
  private final Face field = new Face();
  private final FieldBox box = new FieldBox(field, field);
  private final Typing typing;
  private String caption = "";

  /** From a press to its release. */
  private @Nullable Press press;

  private static final class Press {
    final Widget.Input start;
    int x;
    double travelled;
    Optional<Drag> drag = Optional.empty();
    Object value;

    Press(Widget.Input start, int x) {
      this.start = start;
      this.x = x;
      this.value = start.value();
    }
  }

  NumberView(ViewContext context, Widget.Input first) {
    this.context = context;
    this.typing = new Typing(context, field, first);
    field.setHorizontalAlignment(SwingConstants.CENTER);
    typing.onKey("UP", () -> step(1));
    typing.onKey("DOWN", () -> step(-1));
  }

  /** Shows a label inside the field. */
  void setCaption(String text) {
    caption = text;
    field.repaint();
  }

  @Override
  public JComponent component() {
    return box;
  }

  @Override
  public void update(Widget widget) {
    typing.update((Widget.Input) widget);
    box.show(widget.look(), Palette.BUTTON, isSlider() ? scale().fraction(value()) : 0);
  }

  @Override
  public int width() {
    // It stays the same during a drag, or the field would move under the pointer.
    Object shown = press == null ? typing.input().value() : press.start.value();
    return Math.max(
        Theme.px(56),
        PlainText.widthOf(field, scale().show(((Number) shown).doubleValue())) + Theme.px(24));
  }

  @Override
  public int heightFor(int width) {
    return Theme.row(typing.input().look());
  }

  private NumberDisplay scale() {
    return typing.input().number();
  }

  /** A preference is set only when its drag ends, and shows the dragged value meanwhile. */
  private double value() {
    return ((Number)
            (press != null && press.drag.filter(Drag::isGoing).isPresent()
                ? press.value
                : typing.input().value()))
        .doubleValue();
  }

  private boolean isSlider() {
    return typing.input().style() == Widget.Style.SLIDER;
  }

  private void step(int direction) {
    if (Typing.commitFocused()) {
      // The value that was just typed or stepped to may not have been drawn yet.
      context.host().display().orElseThrow().redraw();
      Invocation.set(context, typing.input().set(scale().stepped(value(), direction)), field);
    }
  }

  /** Which way a click here steps; 0 if it starts typing. */
  private int arrowAt(int x) {
    return isSlider() || field.getWidth() < Theme.px(3 * ARROW)
        ? 0
        : x < Theme.px(ARROW) ? -1 : x >= field.getWidth() - Theme.px(ARROW) ? 1 : 0;
  }

  private void dragged(Press held, MouseEvent event) {
    int moved = event.getXOnScreen() - held.x;
    if (held.drag.isEmpty() && Math.abs(moved) <= Theme.px(SLACK)) {
      return;
    }
    Drag drag = held.drag.orElseGet(() -> new Drag(context.input(), held.start, field));
    held.drag = Optional.of(drag);
    held.x = event.getXOnScreen();
    held.travelled += moved * (event.isShiftDown() ? 0.1 : 1) / UIScale.getUserScaleFactor();
    held.value =
        scale()
            .dragged(
                ((Number) held.start.value()).doubleValue(),
                held.travelled,
                isSlider() ? Math.max(1, Theme.unscaled(field.getWidth())) : 0,
                event.isControlDown());
    drag.to(held.value);
    update(typing.input());
    field.repaint();
  }

  private void released(Press held, MouseEvent event) {
    press = null;
    if (held.drag.isPresent()) {
      held.drag.get().finish();
    } else if (arrowAt(event.getX()) != 0) {
      step(arrowAt(event.getX()));
    } else {
      field.requestFocusInWindow();
    }
  }

  private final class Face extends QuietField {
    private boolean hovered;

    @Override
    void paintResting(Graphics g) {
      boolean arrows = hovered && isEnabled() && arrowAt(0) != 0;
      String shown = scale().show(value());
      int needed = PlainText.widthOf(this, shown);
      int whole = needed + (caption.isEmpty() ? 0 : PlainText.widthOf(this, caption) + Theme.px(4));
      int inset =
          Math.max(Theme.px(2), Math.min(Theme.px(arrows ? ARROW : 8), (getWidth() - whole) / 2));
      var room = new Rectangle(inset, 0, getWidth() - 2 * inset, getHeight());
      PlainText.paint(
          this, g, shown, room, caption.isEmpty() ? SwingConstants.CENTER : SwingConstants.RIGHT);
      room.width -= needed + Theme.px(4);
      PlainText.paint(this, g, caption, room, SwingConstants.LEFT);
      if (arrows && inset >= Theme.px(ARROW - 4)) {
        Glyph.named("chevron-left").paint(g, 0, getHeight() / 2);
        Glyph.named("chevron-right").paint(g, getWidth() - Glyph.size(), getHeight() / 2);
      }
    }

    @Override
    protected void processMouseEvent(MouseEvent event) {
      hovered = event.getID() != MouseEvent.MOUSE_EXITED && contains(event.getPoint());
      super.processMouseEvent(event);
    }

    @Override
    public java.awt.Cursor getCursor() {
      return java.awt.Cursor.getPredefinedCursor(
          isFocusOwner()
              ? java.awt.Cursor.TEXT_CURSOR
              : isEnabled() ? java.awt.Cursor.E_RESIZE_CURSOR : java.awt.Cursor.DEFAULT_CURSOR);
    }

    @Override
    void mouseWhileResting(MouseEvent event) {
      Press held = press;
      if (event.getID() == MouseEvent.MOUSE_PRESSED
          && event.getButton() == MouseEvent.BUTTON1
          && isEnabled()) {
        press = new Press(typing.input(), event.getXOnScreen());
      } else if (held != null && event.getID() == MouseEvent.MOUSE_DRAGGED) {
        dragged(held, event);
      } else if (held != null && event.getID() == MouseEvent.MOUSE_RELEASED) {
        released(held, event);
      }
    }
  }
}
