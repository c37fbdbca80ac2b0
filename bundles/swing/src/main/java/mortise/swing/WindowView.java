package mortise.swing;

import java.awt.Graphics;
import java.awt.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import mortise.api.operator.Call;
import mortise.api.operator.PointerShape;
import mortise.swing.look.ComponentLocations;
import mortise.swing.look.Palette;
import mortise.swing.look.Pointers;
import mortise.swing.look.Theme;
import mortise.swing.widgets.GroupView;
import mortise.swing.widgets.ViewContext;
import mortise.wm.model.AreaState;
import mortise.wm.model.Edge;
import mortise.wm.model.Rect;
import mortise.wm.model.Tiling;
import mortise.wm.model.Widget;
import mortise.wm.model.WindowContent;
import mortise.wm.model.WindowMetrics;

/**
 * Shows the content of a window: the top bar, the areas and the status bar. This component also
 * works without a display, for screenshots.
 */
final class WindowView extends JPanel {
  private final ViewContext context;
  private final GroupView topBar;
  private final StatusBar status;
  private final NamedChildren<JComponent> children = new NamedChildren<>(this);

  /**
   * The areas of the last drawing, each with its editor. An area that is not among them has just
   * been opened.
   */
  private List<String> knownAreas = List.of();

  private int topBarHeight;
  private PointerShape pointer = PointerShape.DEFAULT;

  WindowView(ViewContext context) {
    super(null);
    this.context = context;
    this.topBar = new GroupView(context, GroupView.Kind.HEADER, true);
    this.status = new StatusBar(context);
    setBackground(Palette.GAP.get());
    add(status);
    add(topBar.component());
  }

  StatusBar status() {
    return status;
  }

  /**
   * Gives the keyboard to the first area that is meant for typing, and returns whether there is
   * one.
   */
  boolean takeKeyboard() {
    return Stream.of(getComponents())
        .anyMatch(child -> child instanceof AreaView area && area.takeKeyboard());
  }

  boolean isOnTopBar(Point point) {
    return point.y < topBarHeight;
  }

  void show(WindowContent content) {
    ComponentLocations.mark(this, content.location());
    topBarHeight = Theme.px(content.workspace().y());
    topBar.component().setVisible(topBarHeight > 0);
    topBar.show(content.topBar());
    for (WindowContent.AreaPart area : content.areas()) {
      var view =
          (AreaView)
              children.place(
                  area.state().id() + " " + area.location().editor(),
                  () -> new AreaView(context),
                  area.bounds());

      view.show(area);
      if (isShowing() && !knownAreas.isEmpty() && !knownAreas.contains(keyOf(area.state()))) {
        view.takeKeyboard();
      }
      for (Edge side : List.of(Edge.RIGHT, Edge.BOTTOM)) {
        if (content.areas().size() > 1 && Tiling.isInner(area.state(), side)) {
          showEdge(content.workspace(), area, side)
              .setMenu(() -> edgeMenu(content.window().tiling(), area.state(), side));
        }
      }
    }
    children.removeUnplaced();
    knownAreas = content.window().tiling().areas().stream().map(WindowView::keyOf).toList();
    status.show(content.status());
    status.showModalStatus(content.modalHints().status());
    if (pointer != content.modalHints().pointer()) {
      pointer = content.modalHints().pointer();
      setCursor(Pointers.of(pointer));
    }
  }

  @Override
  public void doLayout() {
    topBar.component().setBounds(Theme.px(4), 0, getWidth() - Theme.px(8), topBarHeight - 1);
    int height = status.heightFor(getWidth());
    status.setBounds(0, getHeight() - height, getWidth(), height);
  }

  @Override
  public boolean isOptimizedDrawingEnabled() {
    return false;
  }

  @Override
  protected void paintComponent(Graphics g) {
    super.paintComponent(g);
    g.setColor(Palette.BAR.get());
    g.fillRect(0, 0, getWidth(), topBarHeight - 1);
  }

  private static String keyOf(AreaState area) {
    return area.id() + " " + area.editor();
  }

  private ResizeHandle showEdge(Rect workspace, WindowContent.AreaPart area, Edge side) {
    Rect bounds = area.bounds();
    Call resize = Call.of("screen.area_resize").set("area", area.state().id()).set("side", side);
    Function<Point, Call> calls =
        at ->
            resize.set(
                "position",
                Math.round(
                        1000.0
                            * (side.isVertical() ? at.x : at.y - workspace.y())
                            / Math.max(
                                1, side.isVertical() ? workspace.width() : workspace.height()))
                    / 1000.0);
    String name = (side.isVertical() ? "Right" : "Bottom") + " edge of area " + area.state().id();
    int reach = WindowMetrics.AREA_GAP + 2;
    var edge =
        (ResizeHandle)
            children.place(
                name,
                () -> new ResizeHandle(context.input(), name, side.isVertical(), calls),
                side.isVertical()
                    ? new Rect(bounds.right() - 1, bounds.y(), reach, bounds.height())
                    : new Rect(bounds.x(), bounds.bottom() - 1, bounds.width(), reach));
    edge.setCallAtPoint(calls);
    NamedChildren.bringToFront(edge);
    return edge;
  }

  /**
   * The entries that join the two areas at an edge in either direction, and that split the area
   * before it.
   */
  private List<Widget> edgeMenu(Tiling tiling, AreaState area, Edge side) {
    boolean vertical = side.isVertical();
    var entries = new ArrayList<Widget>();
    entries.add(entry("Split Left and Right", "screen.area_split", area, Edge.RIGHT));
    entries.add(entry("Split Top and Bottom", "screen.area_split", area, Edge.BOTTOM));
    tiling
        .neighbourAlong(area, side)
        .ifPresent(
            other -> {
              entries.add(new Widget.Separator());
              entries.add(
                  entry(vertical ? "Join Right" : "Join Down", "screen.area_join", area, side));
              entries.add(
                  entry(
                      vertical ? "Join Left" : "Join Up",
                      "screen.area_join",
                      other,
                      vertical ? Edge.LEFT : Edge.TOP));
            });
    return entries;
  }

  private Widget entry(String text, String operator, AreaState area, Edge side) {
    return Widget.Action.of(
        context.host().appearance().translate(text),
        Call.of(operator).set("area", area.id()).set("side", side));
  }
}
