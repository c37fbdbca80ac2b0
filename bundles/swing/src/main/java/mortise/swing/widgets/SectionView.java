package mortise.swing.widgets;

import java.awt.Graphics;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import mortise.swing.look.ComponentLocations;
import mortise.swing.look.ControlPainter;
import mortise.swing.look.Palette;
import mortise.swing.look.PushButton;
import mortise.swing.look.Theme;
import mortise.wm.model.Look;
import mortise.wm.model.Widget;

/**
 * Shows a panel, sub-panel or fold: an arrow, a header row and, while the section is open, a body.
 * An outermost section is painted on a card.
 */
final class SectionView implements WidgetView {
  private final boolean nested;
  private final PushButton arrow = new PushButton();
  private final GroupView header;
  private final GroupView body;
  private final JPanel card =
      new JPanel(null) {
        @Override
        public void doLayout() {
          int left = nested ? 0 : Theme.px(3);
          int size = Theme.px(nested ? 18 : 22);
          arrow.setBounds(left, (headerHeight() - size) / 2, size, size);
          left += size + Theme.px(2);
          header
              .component()
              .setBounds(left, 0, getWidth() - left - (nested ? 0 : padding()), headerHeight());
          body.component()
              .setBounds(
                  padding(),
                  headerHeight(),
                  bodyWidth(getWidth()),
                  body.heightFor(bodyWidth(getWidth())));
        }

        @Override
        protected void paintComponent(Graphics g) {
          if (!nested) {
            ControlPainter.paintCard(this, g, Palette.CARD, false);
          }
        }
      };
  private Widget.Section section;

  SectionView(ViewContext context, Widget.Section first, boolean nested) {
    this.section = first;
    this.nested = nested;
    header = new GroupView(context, GroupView.Kind.HEADER, true);
    body = new GroupView(context, GroupView.Kind.COLUMN, true);
    card.setOpaque(false);
    arrow.addActionListener(event -> ControlActions.set(context, section.toggle(), arrow));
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
    card.add(header.component());
    card.add(body.component());
  }

  @Override
  public JComponent component() {
    return card;
  }

  @Override
  public void update(Widget widget) {
    section = (Widget.Section) widget;
    var row = new ArrayList<>(section.header());
    if (!section.text().isEmpty()) {
      int before = (int) row.stream().takeWhile(part -> !(part instanceof Widget.Spacer)).count();
      row.add(before, new Widget.Label(section.text(), Look.PLAIN));
    }
    String title =
        row.stream().map(Widget::text).filter(text -> !text.isEmpty()).findFirst().orElse("");
    arrow.show(
        "",
        new Look(
            true, false, false, true, 1, 1, section.open() ? "chevron-down" : "chevron-right", ""),
        false);
    arrow
        .getAccessibleContext()
        .setAccessibleName(
            (section.open() ? "Close " : "Open ")
                + (section.text().isEmpty() ? title : section.text()));
    // A right click on the header opens the same context menu as one on the arrow. That menu can
    // hide the panel.
    Widget fold = Widget.Action.of(title, section.toggle());
    ComponentLocations.mark(arrow, fold);
    ComponentLocations.mark(header.component(), fold);
    header.show(row);
    body.show(section.body());
  }

  @Override
  public void refresh(Widget unchanged) {
    header.refreshChildren();
    body.refreshChildren();
  }

  /** The arrow repaints itself, and the header and the body their children that changed. */
  @Override
  public void repaintAfterChange() {}

  @Override
  public int width() {
    return Math.max(header.width() + Theme.px(36), body.width() + 2 * padding());
  }

  @Override
  public int heightFor(int width) {
    return headerHeight()
        + (section.body().isEmpty()
            ? 0
            : body.heightFor(bodyWidth(width)) + (nested ? 0 : padding()));
  }

  private int headerHeight() {
    return Theme.px(nested ? 26 : 30);
  }

  private int bodyWidth(int width) {
    return width - padding() - (nested ? 0 : padding());
  }

  private static int padding() {
    return Theme.px(8);
  }
}
