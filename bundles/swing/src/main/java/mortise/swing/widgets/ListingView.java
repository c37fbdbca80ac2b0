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
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleRole;
import javax.accessibility.AccessibleSelection;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollBar;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;
import mortise.swing.look.ControlPainter;
import mortise.swing.look.KeyStrokes;
import mortise.swing.look.Palette;
import mortise.swing.look.Theme;
import mortise.wm.model.Chord;
import mortise.wm.model.Widget;

/** Shows the visible rows of a list. Scrolling asks the host to draw other rows. */
final class ListingView implements WidgetView {
  private static final int PADDING = 3;

  private final ViewContext context;
  private final ListPanel panel = new ListPanel();
  private final JScrollBar bar = new JScrollBar();
  private final List<GroupView> itemViews = new ArrayList<>();
  private final AccessibleRows accessibleRows;
  private Widget.Listing list;
  private boolean updating;
  private double wheelRemainder;

  /**
   * The index in the collection of the item that is being dragged, or -1. In the same way, {@link
   * #dropIndex} is the index of the item under the pointer.
   */
  private int draggedIndex = -1;

  private int dropIndex = -1;

  ListingView(ViewContext context, Widget.Listing first) {
    this.context = context;
    this.list = first;
    this.accessibleRows =
        new AccessibleRows(
            panel, () -> list.items(), call -> ControlActions.set(context, call, panel));
    panel.setOpaque(false);
    panel.setFocusable(true);
    panel.add(bar);
    bar.setOpaque(false);
    bar.addAdjustmentListener(event -> scrollTo(updating ? list.view().first() : bar.getValue()));
    var mouse = new MouseHandler();
    panel.addMouseListener(mouse);
    panel.addMouseMotionListener(mouse);
    panel.addMouseWheelListener(mouse);
    for (String key : List.of("Up", "Down", "Left", "Right", "PageUp", "PageDown", "Home", "End")) {
      onKey(
          key,
          () ->
              Optional.ofNullable(list.keys().get(key))
                  .ifPresent(call -> ControlActions.set(context, call, panel)));
    }
    for (String key : List.of("F2", "Enter")) {
      onKey(
          key,
          () ->
              IntStream.range(0, itemViews.size())
                  .filter(slot -> list.items().get(slot).active())
                  .forEach(slot -> TextFieldView.renameIn(itemViews.get(slot).component())));
    }
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public void update(Widget widget) {
    List<Integer> selectedBefore = selectedIndexes();
    // A new view has the list already, and no rows yet.
    boolean changed = !widget.equals(list) || itemViews.size() != list.items().size();
    list = (Widget.Listing) widget;
    while (itemViews.size() > list.items().size()) {
      JComponent gone = itemViews.remove(itemViews.size() - 1).component();
      TextEditing.releaseFocus(gone);
      panel.remove(gone);
    }
    for (int slot = 0; slot < list.items().size(); slot++) {
      if (slot == itemViews.size()) {
        itemViews.add(new GroupView(context, GroupView.Kind.ROW, true));
        // The rows come before the scroll bar, so that a screen reader finds each at its position.
        panel.add(itemViews.get(slot).component(), slot);
      }
      itemViews.get(slot).show(list.items().get(slot).children());
    }
    Widget.Viewport view = list.view();
    updating = true;
    bar.setValues(view.first(), Math.min(view.rows(), view.allRows()), 0, view.allRows());
    bar.setBlockIncrement(view.rows());
    updating = false;
    bar.setVisible(view.allRows() > view.rows());
    panel.setEnabled(list.look().enabled());
    panel.getAccessibleContext().setAccessibleName(list.text());
    if (!selectedIndexes().equals(selectedBefore)) {
      panel
          .getAccessibleContext()
          .firePropertyChange(AccessibleContext.ACCESSIBLE_SELECTION_PROPERTY, false, true);
      panel
          .getAccessibleContext()
          .firePropertyChange(
              AccessibleContext.ACCESSIBLE_ACTIVE_DESCENDANT_PROPERTY,
              null,
              accessibleRows.getAccessibleSelection(0));
    }
    if (changed) {
      panel.revalidate();
      panel.repaint();
    }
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
    panel.registerKeyboardAction(
        event -> {
          // A repeating key may arrive before the result of the previous press has been drawn.
          context.host().display().orElseThrow().redraw();
          action.run();
        },
        KeyStrokes.strokeOf(Chord.parse(key)),
        JComponent.WHEN_FOCUSED);
  }

  private List<Integer> selectedIndexes() {
    return list.items().stream().filter(Widget.Item::isSelected).map(Widget.Item::index).toList();
  }

  private void scrollTo(int first) {
    if (first != list.view().first()) {
      context.input().scrollList(list.key(), first);
    }
  }

  private int rowHeight(int width) {
    int cell = width / list.view().columns();
    return itemViews.stream()
            .mapToInt(itemView -> itemView.heightFor(cell))
            .reduce(Theme.rowHeight(list.look()), Math::max)
        + Theme.px(2);
  }

  private Rectangle cellOf(int slot) {
    int padding = Theme.px(PADDING);
    int columns = list.view().columns();
    int room =
        panel.getWidth()
            - padding
            - (bar.isVisible() ? bar.getPreferredSize().width + Theme.px(1) : padding);
    int height = (panel.getHeight() - 2 * padding) / list.view().rows();
    return new Rectangle(
        padding + room * (slot % columns) / columns,
        padding + slot / columns * height,
        room / columns,
        height);
  }

  /** Returns the visible item whose centre is nearest to a point. */
  private Optional<Widget.Item> itemNear(Point point) {
    return IntStream.range(0, itemViews.size())
        .boxed()
        .min(
            Comparator.comparingDouble(
                slot -> point.distanceSq(cellOf(slot).getCenterX(), cellOf(slot).getCenterY())))
        .map(list.items()::get);
  }

  /** The component that holds the rows and the scroll bar. */
  final class ListPanel extends JPanel implements FocusFallback, ContextMenuOwner {
    ListPanel() {
      super(null);
      enableEvents(AWTEvent.FOCUS_EVENT_MASK);
    }

    @Override
    public void doLayout() {
      int width = bar.getPreferredSize().width;
      bar.setBounds(
          getWidth() - width - Theme.px(1), Theme.px(2), width, getHeight() - Theme.px(4));
      for (int slot = 0; slot < itemViews.size(); slot++) {
        Rectangle cell = cellOf(slot);
        boolean name =
            list.items().get(slot).children().stream()
                .findFirst()
                .filter(first -> first instanceof Widget.Input && first.look().flat())
                .isPresent();
        int left = Theme.px(name ? 0 : 6);
        int room = cell.width - left - Theme.px(3);
        int height = Math.min(cell.height, itemViews.get(slot).heightFor(room));
        itemViews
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

              @Override
              public AccessibleSelection getAccessibleSelection() {
                return accessibleRows;
              }
            };
      }
      return accessibleContext;
    }

    @Override
    public Optional<Supplier<List<Widget>>> prepareMenu(Optional<Point> clicked) {
      if (list.menu().isEmpty() || !isEnabled()) {
        return Optional.empty();
      }
      clicked
          .flatMap(
              point ->
                  itemNear(point)
                      .filter(
                          item ->
                              cellOf(list.items().indexOf(item)).contains(point)
                                  && !item.isSelected()))
          .ifPresent(item -> ControlActions.set(context, item.select(), this));
      return Optional.of(() -> context.popups().menu(list.menu()));
    }

    @Override
    protected void processFocusEvent(FocusEvent event) {
      super.processFocusEvent(event);
      // After a click on a row, Tab belongs to the keymap under the pointer.
      putClientProperty(FocusFallback.LEAVES_TAB, !event.getCause().name().startsWith("TRAVERSAL"));
      repaint();
    }

    @Override
    protected void paintComponent(Graphics g) {
      ControlPainter.fill(
          g, ControlPainter.roundedRectangle(getWidth(), getHeight(), 0), Palette.FIELD.get());
      ControlPainter.paintOutline(
          this, g, isFocusOwner(), Optional.of(list.look().alert() ? Palette.ERROR : Palette.LINE));
      for (int slot = 0; slot < itemViews.size(); slot++) {
        Rectangle cell = cellOf(slot);
        Widget.Item item = list.items().get(slot);
        Graphics inCell = g.create(cell.x, cell.y, cell.width, cell.height);
        if (item.isSelected()) {
          ControlPainter.fill(
              inCell,
              ControlPainter.roundedRectangle(cell.width, cell.height, 0),
              Palette.translucent(Palette.SELECTION.get(), isEnabled() && item.active() ? 1 : 0.5));
        }
        if (item.index() == dropIndex && dropIndex != draggedIndex) {
          int thickness = Theme.px(2);
          boolean grid = list.view().columns() > 1;
          inCell.setColor(Palette.FOCUS.get());
          inCell.fillRect(
              grid && dropIndex > draggedIndex ? cell.width - thickness : 0,
              !grid && dropIndex > draggedIndex ? cell.height - thickness : 0,
              grid ? thickness : cell.width,
              grid ? cell.height : thickness);
        }
        inCell.dispose();
      }
    }
  }

  private final class MouseHandler extends MouseAdapter {
    @Override
    public void mousePressed(MouseEvent event) {
      if (!SwingUtilities.isLeftMouseButton(event) || !panel.isEnabled()) {
        return;
      }
      panel.requestFocusInWindow();
      for (int slot = 0; slot < itemViews.size(); slot++) {
        Widget.Item item = list.items().get(slot);
        if (cellOf(slot).contains(event.getPoint())) {
          draggedIndex = item.index();
          Set<Chord.Modifier> held = KeyStrokes.modifiersOf(event);
          Widget.Selection selection = item.selection().orElse(null);
          if (selection != null && !held.isEmpty()) {
            ControlActions.set(
                context,
                held.contains(Chord.Modifier.SHIFT) ? selection.extend() : selection.toggle(),
                panel);
          } else if (event.getClickCount() == 2) {
            TextFieldView.renameIn(itemViews.get(slot).component());
          } else if (!item.active() || selection != null) {
            ControlActions.set(context, item.select(), panel);
          }
        }
      }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      if (draggedIndex >= 0 && list.move().isPresent()) {
        dropIndex = itemNear(event.getPoint()).map(Widget.Item::index).orElse(-1);
        scrollTo(
            list.view().first()
                + (event.getY() < 0 ? -1 : event.getY() > panel.getHeight() ? 1 : 0));
        panel.repaint();
      }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
      if (draggedIndex >= 0 && dropIndex >= 0 && dropIndex != draggedIndex) {
        list.move()
            .ifPresent(
                move ->
                    ControlActions.set(
                        context, move.set("index", draggedIndex).set("to", dropIndex), panel));
      }
      draggedIndex = -1;
      dropIndex = -1;
      panel.repaint();
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
      if (bar.isVisible()) {
        wheelRemainder +=
            event.getPreciseWheelRotation() * Math.min(3, Math.max(1, list.view().rows() / 3));
        bar.setValue(bar.getValue() + (int) wheelRemainder);
        wheelRemainder %= 1;
      } else {
        Container around = SwingUtilities.getAncestorOfClass(JScrollPane.class, panel);
        if (around != null) {
          around.dispatchEvent(SwingUtilities.convertMouseEvent(panel, event, around));
        }
      }
    }
  }
}
