package mortise.swing;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.ActionMap;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.SwingConstants;
import mortise.swing.widgets.Palette;
import mortise.swing.widgets.Strip;
import mortise.wm.WindowManager;
import mortise.wm.layout.Widget;

/** Shows one editor: its header, main region and sidebar. */
final class Area {
  private static final int SIDEBAR_WIDTH = 300;

  private final WindowManager host;
  private final Supplier<String> editor;
  private final JPanel panel = new JPanel(new BorderLayout());
  private final JSplitPane split = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, true);
  private final Strip header;
  private final RegionView main;
  private final RegionView sidebar;

  Area(WindowManager host, Supplier<String> editor) {
    this.host = host;
    this.editor = editor;
    header = new Strip(host, Strip.Arrangement.HEADER);
    main = new RegionView(host, "main", SwingConstants.LEFT, Palette.CANVAS);
    sidebar = new RegionView(host, "sidebar", SwingConstants.RIGHT, Palette.CHROME);
    header
        .component()
        .setBorder(
            BorderFactory.createCompoundBorder(
                BorderFactory.createMatteBorder(0, 0, 1, 0, Palette.LINE), Palette.padding(4, 8)));
    sidebar.component().setPreferredSize(new Dimension(UIScale.scale(SIDEBAR_WIDTH), 0));
    sidebar.component().setMinimumSize(new Dimension(UIScale.scale(160), 0));
    main.component().setPreferredSize(new Dimension(0, 0));
    split.setLeftComponent(main.component());
    split.setResizeWeight(1);
    // The split pane's own keys, F6 and F8, belong to the keymaps.
    split.setActionMap(new ActionMap());
    panel.add(header.component(), BorderLayout.NORTH);
    panel.add(split, BorderLayout.CENTER);
  }

  JComponent component() {
    return panel;
  }

  void redraw() {
    String id = editor.get();
    List<Widget> row = host.drawing().header(id);
    header.show(row);
    header.component().setVisible(!row.isEmpty());
    main.redraw(id);
    boolean wanted = sidebar.redraw(id);
    if (wanted != (split.getRightComponent() != null) || (!wanted && split.getDividerSize() > 0)) {
      split.setRightComponent(wanted ? sidebar.component() : null);
      split.setDividerSize(wanted ? UIScale.scale(5) : 0);
    }
  }
}
