package mortise.swing;

import java.awt.Graphics;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.JPanel;
import mortise.api.operator.Call;
import mortise.swing.look.ComponentLocations;
import mortise.swing.look.Palette;
import mortise.swing.look.Theme;
import mortise.swing.pages.PageView;
import mortise.swing.widgets.ControlActions;
import mortise.swing.widgets.GroupView;
import mortise.swing.widgets.TextEditing;
import mortise.swing.widgets.ViewContext;
import mortise.wm.model.AreaState;
import mortise.wm.model.Rect;
import mortise.wm.model.TextPage;
import mortise.wm.model.WindowContent;

/** Shows one editor: its header, its regions or canvas, and the edges between them. */
final class AreaView extends JPanel {
  private final ViewContext context;
  private final GroupView header;
  private final NamedChildren<JComponent> children = new NamedChildren<>(this);
  private int headerHeight;

  AreaView(ViewContext context) {
    super(null);
    this.context = context;
    this.header = new GroupView(context, GroupView.Kind.HEADER, true);
    setBackground(Palette.BAR.get());
    add(header.component());
  }

  void show(WindowContent.AreaPart area) {
    getAccessibleContext().setAccessibleName(area.label() + ", area " + area.state().id());
    header
        .component()
        .getAccessibleContext()
        .setAccessibleName("Header of area " + area.state().id());
    ComponentLocations.mark(this, area.location().inRegion(AreaState.HEADER));
    Rectangle top = Theme.px(area.headerBounds());
    headerHeight = top.height;
    header.component().setBounds(Theme.px(6), 0, top.width - Theme.px(12), top.height - 1);
    header.show(area.header());
    for (WindowContent.RegionPart region : area.regions()) {
      Rect bounds = region.bounds();
      JComponent view;
      if (region.name().equals(AreaState.MAIN) && area.canvas().isPresent()) {
        view = children.place("canvas", CanvasView::new, bounds);
        ((CanvasView) view).show(area.canvas().get());
      } else if (region.name().equals(AreaState.MAIN) && area.page().isPresent()) {
        TextPage page = area.page().get();
        view =
            children.place(page.getClass().getName(), () -> PageView.create(context, page), bounds);
        ((PageView) view).show(page);
      } else {
        view =
            children.place(
                region.name(), () -> regionView(region.name(), area.state().id()), bounds);
        ((RegionView) view).show(region);
      }
      ComponentLocations.mark(view, area.location().inRegion(region.name()));
      if (!region.name().equals(AreaState.MAIN)) {
        showEdge(area, region);
      }
    }
    children.removeUnplaced();
  }

  /**
   * Gives the keyboard to the console's input, the text editor or a search field. Returns false if
   * the area has none of them.
   */
  boolean takeKeyboard() {
    for (java.awt.Component child : getComponents()) {
      Optional<JComponent> input =
          child instanceof PageView page
              ? page.textInput()
              : Optional.of(child)
                  .filter(
                      region ->
                          ComponentLocations.enclosing(region)
                              .filter(at -> at.region().equals(AreaState.MAIN))
                              .isPresent())
                  .flatMap(TextEditing::firstSearchFieldIn);
      if (input.isPresent()) {
        input.get().requestFocusInWindow();
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean isOptimizedDrawingEnabled() {
    return false;
  }

  @Override
  protected void paintComponent(Graphics g) {
    super.paintComponent(g);
    g.setColor(Palette.GAP.get());
    g.fillRect(0, headerHeight - 1, getWidth(), 1);
  }

  private RegionView regionView(String region, int area) {
    return new RegionView(
        context,
        region,
        tab ->
            ControlActions.set(
                context,
                Call.of("screen.region_tab")
                    .set("region", region)
                    .set("tab", tab)
                    .set("area", area),
                this));
  }

  private void showEdge(WindowContent.AreaPart area, WindowContent.RegionPart region) {
    boolean sidebar = region.name().equals(AreaState.SIDEBAR);
    Rect bounds = region.bounds();
    Call resize =
        Call.of("screen.region_resize").set("area", area.state().id()).set("region", region.name());
    Function<Point, Call> calls =
        at -> resize.set("width", sidebar ? area.bounds().width() - at.x : at.x);
    var edge =
        (ResizeHandle)
            children.place(
                region.name() + " edge",
                () ->
                    new ResizeHandle(context.input(), "Edge of the " + region.name(), true, calls),
                new Rect(
                    sidebar ? bounds.x() - 2 : bounds.right() - 3, bounds.y(), 5, bounds.height()));
    edge.setCallAtPoint(calls);
    NamedChildren.bringToFront(edge);
  }
}
