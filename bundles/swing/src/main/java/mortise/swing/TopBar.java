package mortise.swing;

import java.util.List;
import javax.swing.JMenuBar;
import javax.swing.MenuSelectionManager;
import mortise.api.ui.EditorType;
import mortise.swing.widgets.Menus;
import mortise.swing.widgets.Strip;
import mortise.wm.WindowManager;
import mortise.wm.layout.Widget;

/** The top bar's header: its menus make the menu bar, and anything else follows them. */
final class TopBar {
  private final WindowManager host;
  private final JMenuBar bar = new JMenuBar();
  private final Strip extras;
  private List<Widget> links = List.of();

  TopBar(WindowManager host) {
    this.host = host;
    this.extras = new Strip(host, Strip.Arrangement.HEADER);
    bar.add(extras.component());
  }

  JMenuBar component() {
    return bar;
  }

  void redraw() {
    List<Widget> header = host.drawing().header(EditorType.TOP_BAR);
    List<Widget> next = header.stream().filter(Widget.MenuLink.class::isInstance).toList();
    extras.show(header.stream().filter(widget -> !next.contains(widget)).toList());
    if (!next.equals(links)) {
      links = next;
      MenuSelectionManager.defaultManager().clearSelectedPath();
      while (bar.getComponentCount() > 1) {
        bar.remove(0);
      }
      for (Widget link : next) {
        bar.add(Menus.menu(host, (Widget.MenuLink) link, bar), bar.getComponentCount() - 1);
      }
      bar.revalidate();
      bar.repaint();
    }
  }
}
