package mortise.swing.widgets;

import java.awt.Graphics;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.SwingConstants;
import mortise.swing.look.NamedIcon;
import mortise.swing.look.Palette;
import mortise.swing.look.PlainText;
import mortise.swing.look.Theme;
import mortise.wm.model.NumberDisplay;
import mortise.wm.model.Widget;
import org.jspecify.annotations.Nullable;

/**
 * Shows a number field. Dragging changes the value, and a click on an arrow at either end steps it.
 * A click elsewhere, or Tab, starts text editing. During a drag, Shift slows the change and Ctrl
 * rounds to whole steps.
 */
final class NumberView implements WidgetView {
  private static final int DRAG_THRESHOLD = 3;
  private static final int ARROW_WIDTH = 16;

  private final ViewContext context;
  private final NumberField field = new NumberField();
  private final FieldBox box = new FieldBox(field, field);
  private final TextEditing editing;
  private String caption = "";

  /** The state of the mouse gesture from a press until its release; null at other times. */
  private @Nullable Press press;

  private static final class Press {
    final Widget.Input start;
    int x;
    double travelled;
    Optional<ActiveDrag> drag = Optional.empty();
    Object value;

    Press(Widget.Input start, int x) {
      this.start = start;
      this.x = x;
      this.value = start.value();
    }
  }

  NumberView(ViewContext context, Widget.Input first) {
    this.context = context;
    this.editing = new TextEditing(context, field, first);
    field.setHorizontalAlignment(SwingConstants.CENTER);
    editing.onKey("UP", () -> step(1));
    editing.onKey("DOWN", () -> step(-1));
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
    editing.update((Widget.Input) widget);
    box.show(editing.look(), Palette.BUTTON, isSlider() ? numberDisplay().fraction(value()) : 0);
  }

  @Override
  public int width() {
    // The width stays the same during a drag, or the field would move under the pointer.
    Object shown = press == null ? editing.input().value() : press.start.value();
    return Math.max(
        Theme.px(56),
        PlainText.widthOf(field, numberDisplay().show(((Number) shown).doubleValue()))
            + Theme.px(24));
  }

  @Override
  public int heightFor(int width) {
    return Theme.rowHeight(editing.input().look());
  }

  private NumberDisplay numberDisplay() {
    return editing.input().number();
  }

  /**
   * Returns the value to show. During a drag this is the dragged value, because a preference is not
   * set until the drag ends.
   */
  private double value() {
    return ((Number)
            (press != null && press.drag.filter(ActiveDrag::isActive).isPresent()
                ? press.value
                : editing.input().value()))
        .doubleValue();
  }

  private boolean isSlider() {
    return editing.input().style() == Widget.Style.SLIDER;
  }

  private void step(int direction) {
    if (TextEditing.commitFocused()) {
      // The value that was just typed or stepped to may not have been drawn yet.
      context.host().display().orElseThrow().redraw();
      ControlActions.set(
          context, editing.input().set(numberDisplay().stepped(value(), direction)), field);
    }
  }

  /**
   * Returns the direction in which a click at this position steps, or 0 if the click starts
   * editing.
   */
  private int arrowAt(int x) {
    return isSlider() || field.getWidth() < Theme.px(3 * ARROW_WIDTH)
        ? 0
        : x < Theme.px(ARROW_WIDTH) ? -1 : x >= field.getWidth() - Theme.px(ARROW_WIDTH) ? 1 : 0;
  }

  private void dragged(Press current, MouseEvent event) {
    int moved = event.getXOnScreen() - current.x;
    if (current.drag.isEmpty() && Math.abs(moved) <= Theme.px(DRAG_THRESHOLD)) {
      return;
    }
    ActiveDrag drag =
        current.drag.orElseGet(() -> new ActiveDrag(context.input(), current.start, field));
    current.drag = Optional.of(drag);
    current.x = event.getXOnScreen();
    current.travelled += moved * (event.isShiftDown() ? 0.1 : 1) / Theme.scale();
    current.value =
        numberDisplay()
            .dragged(
                ((Number) current.start.value()).doubleValue(),
                current.travelled,
                isSlider() ? Math.max(1, Theme.unscaled(field.getWidth())) : 0,
                event.isControlDown());
    drag.preview(current.value);
    update(editing.input());
    field.repaint();
  }

  private void released(Press current, MouseEvent event) {
    press = null;
    if (current.drag.isPresent()) {
      current.drag.get().finish();
    } else if (arrowAt(event.getX()) != 0) {
      step(arrowAt(event.getX()));
    } else {
      field.requestFocusInWindow();
    }
  }

  private final class NumberField extends ClickToEditField {
    private boolean hovered;

    @Override
    void paintUnfocused(Graphics g) {
      boolean arrows = hovered && isEnabled() && arrowAt(0) != 0;
      String shown =
          editing.isRefused() ? PlainText.line(getText()) : numberDisplay().show(value());
      int needed = PlainText.widthOf(this, shown);
      int whole = needed + (caption.isEmpty() ? 0 : PlainText.widthOf(this, caption) + Theme.px(4));
      int inset =
          Math.max(
              Theme.px(2), Math.min(Theme.px(arrows ? ARROW_WIDTH : 8), (getWidth() - whole) / 2));
      var room = new Rectangle(inset, 0, getWidth() - 2 * inset, getHeight());
      PlainText.paint(
          this, g, shown, room, caption.isEmpty() ? SwingConstants.CENTER : SwingConstants.RIGHT);
      room.width -= needed + Theme.px(4);
      PlainText.paint(this, g, caption, room, SwingConstants.LEFT);
      if (arrows && inset >= Theme.px(ARROW_WIDTH - 4)) {
        NamedIcon.named("chevron-left").paint(g, 0, getHeight() / 2);
        NamedIcon.named("chevron-right").paint(g, getWidth() - NamedIcon.size(), getHeight() / 2);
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
    void handleMouseUnfocused(MouseEvent event) {
      Press current = press;
      if (event.getID() == MouseEvent.MOUSE_PRESSED
          && event.getButton() == MouseEvent.BUTTON1
          && isEnabled()) {
        press = new Press(editing.input(), event.getXOnScreen());
      } else if (current != null && event.getID() == MouseEvent.MOUSE_DRAGGED) {
        dragged(current, event);
      } else if (current != null && event.getID() == MouseEvent.MOUSE_RELEASED) {
        released(current, event);
      }
    }
  }
}
