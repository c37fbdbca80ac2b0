package mortise.swing;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.Scrollable;
import javax.swing.SwingConstants;
import mortise.swing.widgets.Palette;
import mortise.swing.widgets.PlainText;
import mortise.swing.widgets.Strip;
import mortise.wm.WindowManager;
import mortise.wm.layout.Region;

/** The panels of one region, under tabs if they name any. Only the chosen tab is drawn. */
final class RegionView {
  private final WindowManager host;
  private final String region;
  private final Color background;
  private final JPanel panel = new JPanel(new BorderLayout());
  private final JTabbedPane tabs;
  private final Map<String, Page> pages = new HashMap<>();
  private List<String> names = List.of();

  /** The user's choice. It outlasts its tab, which may return with an add-on. */
  private String wanted = "";

  private boolean arranging;

  RegionView(WindowManager host, String region, int tabSide, Color background) {
    this.host = host;
    this.region = region;
    this.background = background;
    tabs = new JTabbedPane(tabSide, JTabbedPane.SCROLL_TAB_LAYOUT);
    if (tabSide == SwingConstants.RIGHT) {
      tabs.putClientProperty(
          FlatClientProperties.TABBED_PANE_TAB_ROTATION,
          FlatClientProperties.TABBED_PANE_TAB_ROTATION_AUTO);
    } else {
      tabs.putClientProperty(FlatClientProperties.TABBED_PANE_MINIMUM_TAB_WIDTH, 120);
      tabs.putClientProperty(
          FlatClientProperties.TABBED_PANE_TAB_ALIGNMENT, SwingConstants.LEADING);
    }
    tabs.addChangeListener(
        event -> {
          if (!arranging && tabs.getSelectedIndex() >= 0) {
            wanted = names.get(tabs.getSelectedIndex());
            host.changed();
          }
        });
  }

  JComponent component() {
    return panel;
  }

  /** Draws the region again, and returns whether it has anything to show. */
  boolean redraw(String editor) {
    Region drawn = host.drawing().region(editor, region, wanted);
    String tab = drawn.tabs().isEmpty() ? "" : drawn.tab();
    arranging = true;
    try {
      arrange(drawn.tabs());
      tabs.setSelectedIndex(names.indexOf(tab));
    } finally {
      arranging = false;
    }
    // A tab that an add-on brings does not take the place of the one in view.
    wanted = wanted.isEmpty() ? tab : wanted;
    page(tab).strip.show(drawn.panels());
    return !drawn.panels().isEmpty();
  }

  private void arrange(List<String> next) {
    for (int i = names.size() - 1; i >= 0; i--) {
      if (!next.contains(names.get(i))) {
        tabs.removeTabAt(i);
        pages.remove(names.get(i));
      }
    }
    for (int i = 0; i < next.size(); i++) {
      JScrollPane scroll = page(next.get(i)).scroll;
      if (tabs.indexOfComponent(scroll) != i) {
        tabs.insertTab(PlainText.line(next.get(i)), null, scroll, null, i);
      }
    }
    names = next;
    JComponent content = next.isEmpty() ? page("").scroll : tabs;
    if (!panel.isAncestorOf(content)) {
      panel.removeAll();
      panel.add(content);
      panel.revalidate();
      panel.repaint();
    }
  }

  private Page page(String tab) {
    return pages.computeIfAbsent(
        tab, name -> new Page(new Strip(host, Strip.Arrangement.COLUMN), background));
  }

  /** A column that takes the region's width and scrolls when it is too high. */
  private static final class Page extends JPanel implements Scrollable {
    final Strip strip;
    final JScrollPane scroll = new JScrollPane(this);

    Page(Strip strip, Color background) {
      super(new BorderLayout());
      this.strip = strip;
      add(strip.component(), BorderLayout.NORTH);
      setBorder(Palette.padding(8, 8));
      setBackground(background);
      scroll.setBorder(BorderFactory.createEmptyBorder());
      addMouseListener(
          new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
              getRootPane().requestFocus();
            }
          });
    }

    @Override
    public Dimension getPreferredScrollableViewportSize() {
      return getPreferredSize();
    }

    @Override
    public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
      return getFont().getSize() * 2;
    }

    @Override
    public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
      return visible.height;
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
      return true;
    }

    @Override
    public boolean getScrollableTracksViewportHeight() {
      return getPreferredSize().height <= scroll.getViewport().getHeight();
    }
  }
}
