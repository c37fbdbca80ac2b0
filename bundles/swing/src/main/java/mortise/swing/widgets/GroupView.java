package mortise.swing.widgets;

import java.awt.Graphics;
import java.awt.Rectangle;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import mortise.swing.look.ComponentLocations;
import mortise.swing.look.ControlPainter;
import mortise.swing.look.Palette;
import mortise.swing.look.Theme;
import mortise.wm.model.Widget;
import org.jspecify.annotations.Nullable;

/**
 * Shows widgets that are laid out together. On a redraw, the group reuses the views of the widgets
 * that are still present.
 */
public final class GroupView implements WidgetView {
  /** How the children share the space. */
  public enum Kind {
    /** Stacked, each at full width. */
    COLUMN,
    /** Side by side, filling the width. */
    ROW,
    /** Side by side, each at its own width. Adjacent menus form a menu bar. */
    HEADER,
    SPLIT,
    GRID
  }

  private record Child(String kind, Widget widget, WidgetView view) {}

  private final ViewContext context;
  private final Placement childPlacement;
  private final boolean framed;
  private final JPanel panel =
      new JPanel(null) {
        @Override
        public void doLayout() {
          List<Rectangle> places = arrangement().place(getWidth() - 2 * padding());
          int height = places.stream().mapToInt(place -> place.y + place.height).max().orElse(0);
          int top = childPlacement.kind() == Kind.HEADER ? (getHeight() - height) / 2 : padding();
          for (int i = 0; i < places.size(); i++) {
            places.get(i).translate(padding(), top);
            children.get(i).view().component().setBounds(places.get(i));
          }
        }

        @Override
        protected void paintComponent(Graphics g) {
          if (framed) {
            ControlPainter.paintCard(this, g, Palette.BOX, true);
          }
        }
      };
  private List<Child> children = List.of();

  /** The widgets that {@link #show} was given last; null if showing them has not succeeded. */
  private @Nullable List<Widget> shown;

  private double amount;

  /**
   * Creates an empty group.
   *
   * @param onCard whether the group lies on a panel or pop-up, so that sections in the group need
   *     no background of their own
   */
  public GroupView(ViewContext context, Kind kind, boolean onCard) {
    this(context, new Placement(kind, false, onCard), false);
  }

  GroupView(ViewContext context, Placement childPlacement, boolean framed) {
    this.context = context;
    this.childPlacement = childPlacement;
    this.framed = framed;
    panel.setOpaque(false);
    if (childPlacement.joined()) {
      ControlPainter.joinControlsIn(panel);
    }
  }

  static GroupView forGroup(ViewContext context, Widget.Group group, Placement placement) {
    boolean box = group.flow() == Widget.Flow.BOX;
    Kind kind = box ? Kind.COLUMN : Kind.valueOf(group.flow().name());
    return new GroupView(
        context,
        new Placement(
            kind, group.aligned() || (placement.joined() && !box), placement.onCard() || box),
        box);
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public int width() {
    return arrangement().naturalWidth() + 2 * padding();
  }

  @Override
  public int heightFor(int width) {
    return arrangement().place(width - 2 * padding()).stream()
            .mapToInt(place -> place.y + place.height)
            .max()
            .orElse(0)
        + 2 * padding();
  }

  @Override
  public int growPriority() {
    return framed
        ? 2
        : children.stream()
            .mapToInt(child -> Math.min(2, child.view().growPriority()))
            .max()
            .orElse(0);
  }

  @Override
  public void update(Widget widget) {
    double given = ((Widget.Group) widget).amount();
    if (given != amount) {
      amount = given;
      panel.revalidate();
    }
    show(widget.children());
  }

  @Override
  public void refresh(Widget unchanged) {
    refreshChildren();
  }

  /** Shows the same widgets as before. */
  void refreshChildren() {
    for (Child child : children) {
      child.view().refresh(child.widget());
    }
  }

  public void show(List<Widget> given) {
    if (given.equals(shown)) {
      refreshChildren();
    } else {
      shown = null;
      reconcile(given);
      shown = List.copyOf(given);
    }
  }

  private void reconcile(List<Widget> given) {
    List<Widget> widgets =
        childPlacement.kind() == Kind.HEADER ? MenuBarView.groupAdjacentMenus(given) : given;
    List<Child> before = children;
    children = matchViews(widgets);
    Set<WidgetView> kept = new HashSet<>(viewsOf(children));
    for (Child old : before) {
      if (!kept.contains(old.view())) {
        // Without this, Swing would pass the focus to the next control, which may be a text field.
        TextEditing.releaseFocus(old.view().component());
        panel.remove(old.view().component());
      }
    }
    for (int i = 0; i < children.size(); i++) {
      WidgetView view = children.get(i).view();
      if (view.component().getParent() == null) {
        panel.add(view.component(), i);
      } else if (!panel.getComponent(i).equals(view.component())) {
        // Reordering keeps the component's focus, which adding it again would lose.
        panel.setComponentZOrder(view.component(), i);
      }
      ComponentLocations.mark(view.component(), widgets.get(i));
      view.update(widgets.get(i));
    }
    CaptionedView.alignCaptions(viewsOf(children), childPlacement.joined());
    if (!children.equals(before)) {
      panel.revalidate();
      repaintChangesSince(before);
    }
  }

  /**
   * Repaints the views whose widgets have changed. Swing itself repaints those that the layout then
   * moves. Joined controls are repainted together, since the shape of each depends on the others.
   */
  private void repaintChangesSince(List<Child> before) {
    if (childPlacement.joined() || !viewsOf(children).equals(viewsOf(before))) {
      panel.repaint();
      return;
    }
    for (int i = 0; i < children.size(); i++) {
      if (!children.get(i).widget().equals(before.get(i).widget())) {
        children.get(i).view().repaintAfterChange();
      }
    }
  }

  /** The group has repainted the children that changed. */
  @Override
  public void repaintAfterChange() {}

  private static List<WidgetView> viewsOf(List<Child> children) {
    return children.stream().map(Child::view).toList();
  }

  /**
   * Gives each widget the next unused old view of its kind, or else a new view. The view that holds
   * the focused field stays with the widget that contains that field.
   */
  private List<Child> matchViews(List<Widget> widgets) {
    var spare = new HashMap<String, Deque<WidgetView>>();
    var reserved = new HashMap<Integer, WidgetView>();
    for (Child old : children) {
      OptionalInt newIndex =
          TextEditing.focusedPathIn(old.view().component())
              .map(
                  path ->
                      IntStream.range(0, widgets.size())
                          .filter(
                              i ->
                                  WidgetView.kindOf(widgets.get(i)).equals(old.kind())
                                      && containsField(widgets.get(i), path))
                          .findFirst())
              .orElse(OptionalInt.empty());
      newIndex.ifPresentOrElse(
          index -> reserved.put(index, old.view()),
          () -> spare.computeIfAbsent(old.kind(), kind -> new ArrayDeque<>()).add(old.view()));
    }
    var next = new ArrayList<Child>();
    for (Widget widget : widgets) {
      String kind = WidgetView.kindOf(widget);
      WidgetView view =
          reserved.containsKey(next.size())
              ? reserved.get(next.size())
              : spare.getOrDefault(kind, new ArrayDeque<>()).poll();
      next.add(
          new Child(
              kind,
              widget,
              view != null ? view : WidgetView.create(context, widget, childPlacement)));
    }
    return next;
  }

  private static boolean containsField(Widget widget, String path) {
    return widget
        .all()
        .anyMatch(inner -> inner instanceof Widget.Input input && input.path().equals(path));
  }

  private Arrangement arrangement() {
    return new Arrangement(
        childPlacement.kind(),
        amount,
        Math.max(1, Theme.px(childPlacement.joined() ? 1 : 6)),
        children.stream()
            .filter(child -> child.view().component().getParent() != null)
            .map(child -> new Arrangement.Slot(child.view(), child.widget().look().width()))
            .toList());
  }

  private int padding() {
    return framed ? Theme.px(7) : 0;
  }
}
