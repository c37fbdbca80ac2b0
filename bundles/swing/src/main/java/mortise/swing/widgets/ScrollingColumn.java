package mortise.swing.widgets;

import java.awt.Dimension;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import mortise.swing.look.Theme;
import mortise.wm.model.Widget;

/**
 * A column of widgets that fills the available width, and scrolls when it is too tall. The scroll
 * bar lies in the margin, so the widgets do not move when the bar appears.
 */
public final class ScrollingColumn extends JScrollPane {
  private static final int MAX_WIDTH = 900;

  private final GroupView column;
  private final JPanel page =
      new JPanel(null) {
        @Override
        public void doLayout() {
          int room = ScrollingColumn.this.getWidth() - scrollBarRoom();
          int width = innerWidth(room);
          column
              .component()
              .setBounds((room - width) / 2, margin(room), width, column.heightFor(width));
        }
      };

  public ScrollingColumn(ViewContext context, boolean onCard) {
    super(VERTICAL_SCROLLBAR_NEVER, HORIZONTAL_SCROLLBAR_NEVER);
    column = new GroupView(context, GroupView.Kind.COLUMN, onCard);
    page.add(column.component());
    setViewportView(page);
    setBorder(BorderFactory.createEmptyBorder());
    setViewportBorder(null);
    Stream.of(this, page, getViewport(), getVerticalScrollBar())
        .forEach(part -> part.setOpaque(false));
    getVerticalScrollBar().setUnitIncrement(Theme.px(20));
  }

  public void show(List<Widget> widgets) {
    column.show(widgets);
  }

  /** Returns the height at which the column would not need to scroll. */
  public int heightFor(int width) {
    return column.heightFor(innerWidth(width)) + 2 * margin(width);
  }

  @Override
  public void doLayout() {
    int height = heightFor(getWidth());
    boolean scrolls = height > getHeight();
    int policy = scrolls ? VERTICAL_SCROLLBAR_ALWAYS : VERTICAL_SCROLLBAR_NEVER;
    if (policy != getVerticalScrollBarPolicy()) {
      setVerticalScrollBarPolicy(policy);
    }
    var size =
        new Dimension(
            getWidth() - (scrolls ? getVerticalScrollBar().getPreferredSize().width : 0),
            scrollBarRoom() == 0 ? height : heightFor(getWidth() - scrollBarRoom()));
    if (!size.equals(page.getPreferredSize())) {
      page.setPreferredSize(size);
      page.invalidate();
    }
    super.doLayout();
  }

  /**
   * The room that the scroll bar takes. That of an application's look and feel is too wide for the
   * margin.
   */
  private int scrollBarRoom() {
    return getVerticalScrollBarPolicy() == VERTICAL_SCROLLBAR_NEVER
            || Theme.ofApplication().isEmpty()
        ? 0
        : getVerticalScrollBar().getPreferredSize().width;
  }

  private static int innerWidth(int width) {
    return Math.min(Theme.px(MAX_WIDTH), width - 2 * margin(width));
  }

  private static int margin(int width) {
    return Theme.px(width < Theme.px(100) ? 6 : 8);
  }
}
