package mortise.swing;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Color;
import java.awt.Graphics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.SwingConstants;
import mortise.swing.look.Palette;
import mortise.swing.look.PlainText;
import mortise.swing.look.Theme;
import mortise.swing.widgets.ScrollingColumn;
import mortise.swing.widgets.TextEditing;
import mortise.swing.widgets.ViewContext;
import mortise.wm.model.AreaState;
import mortise.wm.model.WindowContent;
import mortise.wm.model.WindowMetrics;
import org.jspecify.annotations.Nullable;

/**
 * Shows the panels of one region, under tabs if the panels name any. Each tab keeps its own scroll
 * position.
 */
public final class RegionView extends JPanel {
  private static final int MIN_WIDTH_FOR_HORIZONTAL_LABELS = 520;

  private final ViewContext context;
  private final JTabbedPane tabs =
      new JTabbedPane(SwingConstants.RIGHT, JTabbedPane.SCROLL_TAB_LAYOUT);
  private final Map<String, ScrollingColumn> pages = new HashMap<>();
  private final ScrollingColumn footer;
  private @Nullable JComponent content;
  private List<String> tabNames = List.of();
  private boolean updating;

  /** Creates the view. The listener is given the name of each tab that the user chooses. */
  public RegionView(ViewContext context, String region, Consumer<String> onTab) {
    super(null);
    this.context = context;
    footer = new ScrollingColumn(context, false);
    footer.setOpaque(true);
    footer.setBackground(Palette.BAR.get());
    footer.getAccessibleContext().setAccessibleName("Footer of the " + region);
    footer.setVisible(false);
    add(footer);
    Color background = (region.equals(AreaState.MAIN) ? Palette.MAIN : Palette.SIDE).get();
    setBackground(background);
    tabs.setBackground(background);
    // Only the host's theme can turn the names of tabs on their side.
    tabs.setTabPlacement(
        Theme.ofApplication().isPresent()
            ? SwingConstants.TOP
            : region.equals(AreaState.SIDEBAR) ? SwingConstants.RIGHT : SwingConstants.LEFT);
    tabs.setRequestFocusEnabled(false);
    tabs.getAccessibleContext().setAccessibleName("Tabs of the " + region);
    tabs.putClientProperty(FlatClientProperties.TABBED_PANE_TAB_ALIGNMENT, SwingConstants.LEADING);
    tabs.addChangeListener(
        event -> {
          if (!updating && tabs.getSelectedIndex() >= 0) {
            onTab.accept(tabNames.get(tabs.getSelectedIndex()));
          }
        });
  }

  /** Returns the height at which the chosen tab would not need to scroll. */
  public int heightFor(int width) {
    return footerHeight(width)
        + (tabNames.isEmpty()
            ? page("").heightFor(width)
            : page(tabNames.get(Math.max(0, tabs.getSelectedIndex()))).heightFor(width)
                + Theme.px(36));
  }

  /**
   * The footer takes at most half of the height. A gap as wide as that between areas sets it apart.
   */
  @Override
  public void doLayout() {
    int gap = Theme.px(WindowMetrics.AREA_GAP);
    int top = getHeight() - Math.min(footerHeight(getWidth()), getHeight() / 2);
    footer.setBounds(0, top + gap, getWidth(), Math.max(0, getHeight() - top - gap));
    if (content != null) {
      content.setBounds(0, 0, getWidth(), top);
    }
  }

  @Override
  protected void paintComponent(Graphics g) {
    super.paintComponent(g);
    if (footer.isVisible()) {
      g.setColor(Palette.GAP.get());
      g.fillRect(0, footer.getY() - Theme.px(WindowMetrics.AREA_GAP), getWidth(), getHeight());
    }
  }

  public void show(WindowContent.RegionPart part) {
    boolean horizontalLabels =
        part.name().equals(AreaState.MAIN)
            && part.bounds().width() >= MIN_WIDTH_FOR_HORIZONTAL_LABELS;
    if (Theme.ofApplication().isEmpty()) {
      tabs.putClientProperty(
          FlatClientProperties.TABBED_PANE_TAB_ROTATION,
          horizontalLabels
              ? FlatClientProperties.TABBED_PANE_TAB_ROTATION_NONE
              : FlatClientProperties.TABBED_PANE_TAB_ROTATION_AUTO);
      tabs.putClientProperty(
          FlatClientProperties.TABBED_PANE_MINIMUM_TAB_WIDTH, horizontalLabels ? 120 : 0);
    }
    updating = true;
    try {
      updateTabs(part.tabs());
      for (int i = 0; i < tabNames.size(); i++) {
        tabs.setTitleAt(i, PlainText.line(PlainText.truncate(part.tabLabels().get(i), 30)));
      }
      tabs.setSelectedIndex(tabNames.indexOf(part.tab()));
    } finally {
      updating = false;
    }
    page(part.tab()).show(part.panels());
    int before = footerHeight(getWidth());
    footer.show(part.footer());
    footer.setVisible(!part.footer().isEmpty());
    if (footerHeight(getWidth()) != before) {
      revalidate();
      repaint();
    }
  }

  private int footerHeight(int width) {
    return footer.isVisible() ? footer.heightFor(width) + Theme.px(WindowMetrics.AREA_GAP) : 0;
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
        tabs.insertTab("", null, page, null, i);
      }
    }
    tabNames = next;
    JComponent wanted = next.isEmpty() ? page("") : tabs;
    if (!wanted.equals(content)) {
      if (content != null) {
        TextEditing.releaseFocus(content);
        remove(content);
      }
      content = wanted;
      add(wanted, 0);
      revalidate();
      repaint();
    }
  }

  private ScrollingColumn page(String tab) {
    return pages.computeIfAbsent(
        tab,
        name -> {
          var page = new ScrollingColumn(context, false);
          // Some looks and feels would fill a tab's page with the colour of the chosen tab. An
          // opaque page is also repainted without the tabs.
          page.setOpaque(true);
          page.setBackground(getBackground());
          return page;
        });
  }
}
