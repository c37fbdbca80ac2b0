package mortise.swing.widgets;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import mortise.wm.WindowManager;
import mortise.wm.layout.Widget;
import net.miginfocom.swing.MigLayout;

/** A panel or fold: a card with an arrow, a header row and, while it is open, a body. */
final class SectionView implements View {
  private final JPanel card =
      new JPanel(
          new MigLayout(
              "insets 4 4 4 8, gap 2 4, hidemode 3, novisualpadding", "[][0:pref,grow,fill]"));
  private final JButton arrow = new JButton();
  private final Strip header;
  private final Strip body;
  private Widget.Section section;

  SectionView(WindowManager host, Widget.Section first) {
    section = first;
    header = new Strip(host, Strip.Arrangement.HEADER);
    body = new Strip(host, Strip.Arrangement.COLUMN);
    card.setOpaque(false);
    card.putClientProperty(FlatClientProperties.STYLE, Palette.CARD);
    arrow.putClientProperty(
        FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
    arrow.addActionListener(event -> host.calls().runAndReport(section.toggle()));
    header
        .component()
        .addMouseListener(
            new MouseAdapter() {
              @Override
              public void mousePressed(MouseEvent event) {
                if (SwingUtilities.isLeftMouseButton(event)) {
                  arrow.doClick(0);
                }
              }
            });
    card.add(arrow);
    card.add(header.component(), "wmin 0");
    card.add(body.component(), "newline, span, growx, wmin 0, gapleft 4, gapbottom 4");
  }

  @Override
  public JComponent component() {
    return card;
  }

  @Override
  public void update(Widget widget) {
    section = (Widget.Section) widget;
    arrow.setIcon(UIManager.getIcon(section.open() ? "Tree.expandedIcon" : "Tree.collapsedIcon"));
    String title = section.header().stream().map(Widget::text).findFirst().orElse("");
    arrow.getAccessibleContext().setAccessibleName((section.open() ? "Close " : "Open ") + title);
    header.show(section.header());
    body.show(section.children());
    body.component().setVisible(!section.children().isEmpty());
  }
}
