package mortise.swing;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.awt.Color;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.SwingConstants;
import mortise.api.operator.Call;
import mortise.swing.look.Palette;
import mortise.swing.look.PlainText;
import mortise.swing.look.Spots;
import mortise.swing.widgets.Invocation;
import mortise.swing.widgets.Scroller;
import mortise.swing.widgets.Typing;
import mortise.swing.widgets.ViewContext;
import mortise.wm.model.AreaState;
import mortise.wm.model.WindowContent;

/** The panels of one region, under tabs if they name any. Each tab keeps its own scrolling. */
final class RegionView extends JPanel {
  private static final int ROOM_FOR_LEVEL_TABS = 520;

  private final ViewContext context;
  private final JTabbedPane tabs =
      new JTabbedPane(SwingConstants.RIGHT, JTabbedPane.SCROLL_TAB_LAYOUT);
  private final Map<String, Scroller> pages = new HashMap<>();
  private List<String> names = List.of();
  private boolean arranging;

  RegionView(ViewContext context, String region) {
    super(new BorderLayout());
    this.context = context;
    Color ground = (region.equals(AreaState.MAIN) ? Palette.MAIN : Palette.SIDE).get();
    setBackground(ground);
    tabs.setBackground(ground);
    tabs.setTabPlacement(
        region.equals(AreaState.SIDEBAR) ? SwingConstants.RIGHT : SwingConstants.LEFT);
    tabs.setRequestFocusEnabled(false);
    tabs.getAccessibleContext().setAccessibleName("Tabs of the " + region);
    tabs.putClientProperty(FlatClientProperties.TABBED_PANE_TAB_ALIGNMENT, SwingConstants.LEADING);
    tabs.addChangeListener(
        event -> {
          if (!arranging && tabs.getSelectedIndex() >= 0) {
            Invocation.set(
                context,
                Call.of("screen.region_tab")
                    .set("region", region)
                    .set("tab", names.get(tabs.getSelectedIndex()))
                    .set("area", Spots.around(this).orElseThrow().area()),
                this);
          }
        });
  }

  void show(WindowContent.RegionPart part) {
    boolean level =
        part.name().equals(AreaState.MAIN) && part.bounds().width() >= ROOM_FOR_LEVEL_TABS;
    tabs.putClientProperty(
        FlatClientProperties.TABBED_PANE_TAB_ROTATION,
        level
            ? FlatClientProperties.TABBED_PANE_TAB_ROTATION_NONE
            : FlatClientProperties.TABBED_PANE_TAB_ROTATION_AUTO);
    tabs.putClientProperty(FlatClientProperties.TABBED_PANE_MINIMUM_TAB_WIDTH, level ? 120 : 0);
    arranging = true;
    try {
      arrange(part.tabs());
      tabs.setSelectedIndex(names.indexOf(part.tab()));
    } finally {
      arranging = false;
    }
    page(part.tab()).show(part.panels());
  }

  private void arrange(List<String> next) {
    for (int i = names.size() - 1; i >= 0; i--) {
      if (!next.contains(names.get(i))) {
        Typing.leave(page(names.get(i)));
        tabs.removeTabAt(i);
        pages.remove(names.get(i));
      }
    }
    for (int i = 0; i < next.size(); i++) {
      Scroller page = page(next.get(i));
      if (tabs.indexOfComponent(page) != i) {
        tabs.insertTab(PlainText.line(PlainText.cut(next.get(i), 30)), null, page, null, i);
      }
    }
    names = next;
    JComponent content = next.isEmpty() ? page("") : tabs;
    if (!isAncestorOf(content)) {
      Typing.leave(this);
      removeAll();
      add(content);
      revalidate();
      repaint();
    }
  }

  private Scroller page(String tab) {
    return pages.computeIfAbsent(tab, name -> new Scroller(context, false));
  }
}
