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
import mortise.swing.look.ComponentLocations;
import mortise.swing.look.Palette;
import mortise.swing.look.PlainText;
import mortise.swing.widgets.ControlActions;
import mortise.swing.widgets.ScrollingColumn;
import mortise.swing.widgets.TextEditing;
import mortise.swing.widgets.ViewContext;
import mortise.wm.model.AreaState;
import mortise.wm.model.WindowContent;

/**
 * Shows the panels of one region, under tabs if the panels name any. Each tab keeps its own scroll
 * position.
 */
final class RegionView extends JPanel {
  private static final int MIN_WIDTH_FOR_HORIZONTAL_LABELS = 520;

  private final ViewContext context;
  private final JTabbedPane tabs =
      new JTabbedPane(SwingConstants.RIGHT, JTabbedPane.SCROLL_TAB_LAYOUT);
  private final Map<String, ScrollingColumn> pages = new HashMap<>();
  private List<String> tabNames = List.of();
  private boolean updating;

  RegionView(ViewContext context, String region) {
    super(new BorderLayout());
    this.context = context;
    Color background = (region.equals(AreaState.MAIN) ? Palette.MAIN : Palette.SIDE).get();
    setBackground(background);
    tabs.setBackground(background);
    tabs.setTabPlacement(
        region.equals(AreaState.SIDEBAR) ? SwingConstants.RIGHT : SwingConstants.LEFT);
    tabs.setRequestFocusEnabled(false);
    tabs.getAccessibleContext().setAccessibleName("Tabs of the " + region);
    tabs.putClientProperty(FlatClientProperties.TABBED_PANE_TAB_ALIGNMENT, SwingConstants.LEADING);
    tabs.addChangeListener(
        event -> {
          if (!updating && tabs.getSelectedIndex() >= 0) {
            ControlActions.set(
                context,
                Call.of("screen.region_tab")
                    .set("region", region)
                    .set("tab", tabNames.get(tabs.getSelectedIndex()))
                    .set("area", ComponentLocations.enclosing(this).orElseThrow().area()),
                this);
          }
        });
  }

  void show(WindowContent.RegionPart part) {
    boolean horizontalLabels =
        part.name().equals(AreaState.MAIN)
            && part.bounds().width() >= MIN_WIDTH_FOR_HORIZONTAL_LABELS;
    tabs.putClientProperty(
        FlatClientProperties.TABBED_PANE_TAB_ROTATION,
        horizontalLabels
            ? FlatClientProperties.TABBED_PANE_TAB_ROTATION_NONE
            : FlatClientProperties.TABBED_PANE_TAB_ROTATION_AUTO);
    tabs.putClientProperty(
        FlatClientProperties.TABBED_PANE_MINIMUM_TAB_WIDTH, horizontalLabels ? 120 : 0);
    updating = true;
    try {
      updateTabs(part.tabs());
      tabs.setSelectedIndex(tabNames.indexOf(part.tab()));
    } finally {
      updating = false;
    }
    page(part.tab()).show(part.panels());
  }

  private void updateTabs(List<String> next) {
    for (int i = tabNames.size() - 1; i >= 0; i--) {
      if (!next.contains(tabNames.get(i))) {
        TextEditing.releaseFocus(page(tabNames.get(i)));
        tabs.removeTabAt(i);
        pages.remove(tabNames.get(i));
      }
    }
    for (int i = 0; i < next.size(); i++) {
      ScrollingColumn page = page(next.get(i));
      if (tabs.indexOfComponent(page) != i) {
        tabs.insertTab(PlainText.line(PlainText.truncate(next.get(i), 30)), null, page, null, i);
      }
    }
    tabNames = next;
    JComponent content = next.isEmpty() ? page("") : tabs;
    if (!isAncestorOf(content)) {
      TextEditing.releaseFocus(this);
      removeAll();
      add(content);
      revalidate();
      repaint();
    }
  }

  private ScrollingColumn page(String tab) {
    return pages.computeIfAbsent(tab, name -> new ScrollingColumn(context, false));
  }
}
