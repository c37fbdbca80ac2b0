package mortise.swing.widgets;

import java.awt.AWTEvent;
import java.awt.Container;
import java.awt.Graphics;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.FocusEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleRole;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollBar;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;
import mortise.swing.look.KeyStrokes;
import mortise.swing.look.Palette;
import mortise.swing.look.Surface;
import mortise.swing.look.Theme;
import mortise.wm.model.Chord;
import mortise.wm.model.Widget;

/** The rows of a list that are in view. Scrolling asks the host to draw others. */
final class ListingView implements View {
  private static final int PADDING = 3;

  private final ViewContext context;
  private final Rows rows = new Rows();
  private final JScrollBar bar = new JScrollBar();
  private final List<Strip> strips = new ArrayList<>();
  private Widget.Listing list;
  private boolean updating;
  private double wheeled;

  /**
   * The positions in the collection of the item that is held and of the one that it is over; else
   * -1.
   */
  private int held = -1;

  private int over = -1;

  ListingView(ViewContext context, Widget.Listing first) {
    this.context = context;
    this.list = first;
    rows.setOpaque(false);
    rows.setFocusable(true);
    rows.add(bar);
    bar.setOpaque(false);
    bar.addAdjustmentListener(event -> scrollTo(updating ? list.view().first() : bar.getValue()));
    var mouse = new Mouse();
    rows.addMouseListener(mouse);
    rows.addMouseMotionListener(mouse);
    rows.addMouseWheelListener(mouse);
    for (String key : List.of("Up", "Down", "Left", "Right", "PageUp", "PageDown", "Home", "End")) {
      onKey(
          key,
          () ->
              Optional.ofNullable(list.keys().get(key))
                  .ifPresent(call -> Invocation.set(context, call, rows)));
    }
    for (String key : List.of("F2", "Enter")) {
      onKey(
          key,
          () ->
              IntStream.range(0, strips.size())
                  .filter(slot -> list.items().get(slot).active())
                  .forEach(slot -> TextView.renameIn(strips.get(slot).component())));
    }
  }

  @Override
  public JComponent component() {
    return rows;
  }

  @Override
  public void update(Widget widget) {
    list = (Widget.Listing) widget;
    while (strips.size() > list.items().size()) {
      JComponent gone = strips.remove(strips.size() - 1).component();
      Typing.leave(gone);
      rows.remove(gone);
    }
    for (int slot = 0; slot < list.items().size(); slot++) {
      if (slot == strips.size()) {
        strips.add(new Strip(context, Strip.Kind.ROW, true));
        rows.add(strips.get(slot).component());
      }
      strips.get(slot).show(list.items().get(slot).children());
    }
    Widget.Viewport view = list.view();
    updating = true;
    bar.setValues(view.first(), Math.min(view.rows(), view.allRows()), 0, view.allRows());
    bar.setBlockIncrement(view.rows());
    updating = false;
    bar.setVisible(view.allRows() > view.rows());
    rows.setEnabled(list.look().enabled());
    rows.getAccessibleContext().setAccessibleName(list.text());
    rows.revalidate();
    rows.repaint();
  }

  @Override
  public int width() {
    return Theme.px(120);
  }

  @Override
  public int heightFor(int width) {
    return list.view().rows() * rowHeight(width) + 2 * Theme.px(PADDING);
  }

  private void onKey(String key, Runnable action) {
    rows.registerKeyboardAction(
        event -> {
          // A key that repeats may come before the last one's result has been drawn.
          context.host().display().orElseThrow().redraw();
          action.run();
        },
        KeyStrokes.strokeOf(Chord.parse(key)),
        JComponent.WHEN_FOCUSED);
  }

  private void scrollTo(int first) {
    if (first != list.view().first()) {
      context.input().scrollList(list.key(), first);
    }
  }

  private int rowHeight(int width) {
    int cell = width / list.view().columns();
    return strips.stream()
            .mapToInt(strip -> strip.heightFor(cell))
            .reduce(Theme.row(list.look()), Math::max)
        + Theme.px(2);
  }

  private Rectangle cellOf(int slot) {
    int padding = Theme.px(PADDING);
    int columns = list.view().columns();
    int room =
        rows.getWidth()
            - padding
            - (bar.isVisible() ? bar.getPreferredSize().width + Theme.px(1) : padding);
    int height = (rows.getHeight() - 2 * padding) / list.view().rows();
    return new Rectangle(
        padding + room * (slot % columns) / columns,
        padding + slot / columns * height,
        room / columns,
        height);
  }

  /** The item at a point or, beyond the last, that one. */
  private Optional<Widget.Item> itemNear(Point point) {
    return IntStream.range(0, strips.size())
        .boxed()
        .min(
            Comparator.comparingDouble(
                slot -> point.distanceSq(cellOf(slot).getCenterX(), cellOf(slot).getCenterY())))
        .map(list.items()::get);
  }

  /** The list's own component. */
  final class Rows extends JPanel implements FocusFallback {
    Rows() {
      super(null);
      enableEvents(AWTEvent.FOCUS_EVENT_MASK);
    }

    @Override
    public void doLayout() {
      int width = bar.getPreferredSize().width;
      bar.setBounds(
          getWidth() - width - Theme.px(1), Theme.px(2), width, getHeight() - Theme.px(4));
      for (int slot = 0; slot < strips.size(); slot++) {
        Rectangle cell = cellOf(slot);
        boolean name =
            list.items().get(slot).children().stream()
                .findFirst()
                .filter(first -> first instanceof Widget.Input && first.look().flat())
                .isPresent();
        int left = Theme.px(name ? 0 : 6);
        int room = cell.width - left - Theme.px(3);
        int height = Math.min(cell.height, strips.get(slot).heightFor(room));
        strips
            .get(slot)
            .component()
            .setBounds(cell.x + left, cell.y + (cell.height - height) / 2, room, height);
      }
    }

    @Override
    public AccessibleContext getAccessibleContext() {
      if (accessibleContext == null) {
        accessibleContext =
            new AccessibleJPanel() {
              @Override
              public AccessibleRole getAccessibleRole() {
                return AccessibleRole.LIST;
              }
            };
      }
      return accessibleContext;
    }

    @Override
    protected void processFocusEvent(FocusEvent event) {
      super.processFocusEvent(event);
      repaint();
    }

    @Override
    protected void paintComponent(Graphics g) {
      Surface.fill(g, Surface.rounded(getWidth(), getHeight(), 0), Palette.FIELD.get());
      Surface.outline(
          this, g, isFocusOwner(), Optional.of(list.look().alert() ? Palette.ERROR : Palette.LINE));
      for (int slot = 0; slot < strips.size(); slot++) {
        Rectangle cell = cellOf(slot);
        Widget.Item item = list.items().get(slot);
        Graphics inCell = g.create(cell.x, cell.y, cell.width, cell.height);
        if (item.active()) {
          Surface.fill(
              inCell,
              Surface.rounded(cell.width, cell.height, 0),
              Palette.translucent(Palette.SELECTION.get(), isEnabled() ? 1 : 0.5));
        }
        if (item.index() == over && over != held) {
          int thickness = Theme.px(2);
          boolean grid = list.view().columns() > 1;
          inCell.setColor(Palette.FOCUS.get());
          inCell.fillRect(
              grid && over > held ? cell.width - thickness : 0,
              !grid && over > held ? cell.height - thickness : 0,
              grid ? thickness : cell.width,
              grid ? cell.height : thickness);
        }
        inCell.dispose();
      }
    }
  }

  private final class Mouse extends MouseAdapter {
    @Override
    public void mousePressed(MouseEvent event) {
      if (!SwingUtilities.isLeftMouseButton(event) || !rows.isEnabled()) {
        return;
      }
      rows.requestFocusInWindow();
      for (int slot = 0; slot < strips.size(); slot++) {
        Widget.Item item = list.items().get(slot);
        if (cellOf(slot).contains(event.getPoint())) {
          held = item.index();
          if (event.getClickCount() == 2) {
            TextView.renameIn(strips.get(slot).component());
          } else if (!item.active()) {
            Invocation.set(context, item.select(), rows);
          }
        }
      }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      if (held >= 0 && list.move().isPresent()) {
        over = itemNear(event.getPoint()).map(Widget.Item::index).orElse(-1);
        scrollTo(
            list.view().first()
                + (event.getY() < 0 ? -1 : event.getY() > rows.getHeight() ? 1 : 0));
        rows.repaint();
      }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
      if (held >= 0 && over >= 0 && over != held) {
        list.move()
            .ifPresent(
                move -> Invocation.set(context, move.set("index", held).set("to", over), rows));
      }
      held = -1;
      over = -1;
      rows.repaint();
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
      if (bar.isVisible()) {
        wheeled +=
            event.getPreciseWheelRotation() * Math.min(3, Math.max(1, list.view().rows() / 3));
        bar.setValue(bar.getValue() + (int) wheeled);
        wheeled %= 1;
      } else {
        Container around = SwingUtilities.getAncestorOfClass(JScrollPane.class, rows);
        if (around != null) {
          around.dispatchEvent(SwingUtilities.convertMouseEvent(rows, event, around));
        }
      }
    }
  }
}
