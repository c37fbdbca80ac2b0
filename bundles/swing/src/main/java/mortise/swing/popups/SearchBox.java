package mortise.swing.popups;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.ListCellRenderer;
import javax.swing.SwingConstants;
import mortise.swing.look.ComponentLocations;
import mortise.swing.look.ControlPainter;
import mortise.swing.look.KeyStrokes;
import mortise.swing.look.NamedIcon;
import mortise.swing.look.Palette;
import mortise.swing.look.PlainText;
import mortise.swing.look.TextLabel;
import mortise.swing.look.Theme;
import mortise.swing.widgets.ControlActions;
import mortise.swing.widgets.SearchRow;
import mortise.swing.widgets.ViewContext;
import mortise.wm.model.Look;
import mortise.wm.model.UiLocation;
import mortise.wm.model.Widget;
import mortise.wm.toolkit.PopupSource;

/** A pop-up with a search field above a list of the results that match the typed words. */
public class SearchBox extends CardPopup {
  private static final int MAX_ROWS = 100;
  private static final int VISIBLE_ROWS = 10;
  private static final int PADDING = 8;

  private final Function<String, Stream<SearchRow>> source;
  private final JTextField field = new JTextField();
  private final JList<SearchRow> list = new JList<>();
  private final JScrollPane scroll =
      new JScrollPane(
          list, JScrollPane.VERTICAL_SCROLLBAR_AS_NEEDED, JScrollPane.HORIZONTAL_SCROLLBAR_NEVER);
  private final TextLabel note = new TextLabel(1);

  SearchBox(
      UiLocation location,
      int width,
      Optional<Rectangle> anchor,
      String start,
      Function<String, Stream<SearchRow>> source) {
    super(location, "Search", width, anchor);
    this.source = source;
    field.setText(start);
    field.getAccessibleContext().setAccessibleName("Search For");
    field.putClientProperty(
        FlatClientProperties.TEXT_FIELD_LEADING_ICON, NamedIcon.named("magnify"));
    field.putClientProperty(FlatClientProperties.STYLE, "arc: 10");
    field.setBackground(Palette.FIELD.get());
    field.getDocument().addUndoableEditListener(event -> updateResults());
    list.getAccessibleContext().setAccessibleName("Found");
    list.setFocusable(false);
    list.setBackground(Palette.CARD.get());
    list.setFixedCellHeight(Theme.px(26));
    list.setFixedCellWidth(1);
    list.setCellRenderer(new Renderer());
    list.addListSelectionListener(event -> updateNote());
    var mouse =
        new MouseAdapter() {
          @Override
          public void mouseMoved(MouseEvent event) {
            list.setSelectedIndex(list.locationToIndex(event.getPoint()));
          }

          @Override
          public void mouseReleased(MouseEvent event) {
            int index = list.getSelectedIndex();
            if (index >= 0 && list.getCellBounds(index, index).contains(event.getPoint())) {
              choose();
            }
          }
        };
    list.addMouseListener(mouse);
    list.addMouseMotionListener(mouse);
    scroll.setBorder(BorderFactory.createEmptyBorder());
    scroll.setOpaque(false);
    scroll.getVerticalScrollBar().setOpaque(false);
    Stream.of(field, scroll, note).forEach(card::add);
    updateResults();
  }

  /** Opens a search box below a button. */
  static void openBelow(JComponent button, Function<String, Stream<SearchRow>> source) {
    PopupStack.ofWindowContaining(button)
        .ifPresent(
            popupStack ->
                popupStack.open(
                    new SearchBox(
                        ComponentLocations.enclosing(button).orElseThrow(),
                        Math.max(button.getWidth(), Theme.px(260)),
                        Optional.of(popupStack.boundsOf(button)),
                        "",
                        source)));
  }

  /** Opens a search box for menu entries and operators. */
  static void openForMenus(
      ViewContext context,
      PopupStack popupStack,
      UiLocation location,
      String start,
      PopupSource.Search search) {
    popupStack.open(
        new SearchBox(
            location,
            Theme.px(560),
            Optional.empty(),
            start,
            words ->
                search.find(words).stream()
                    .map(
                        hit -> {
                          Widget.Action action = hit.action();
                          return new SearchRow(
                              action.name(),
                              hit.where(),
                              KeyStrokes.displayText(action.shortcut()),
                              ControlActions.lookOf(action),
                              action
                                  .refusal()
                                  .map(Widget.Refusal::reason)
                                  .orElse(action.look().tooltip()),
                              () ->
                                  ControlActions.run(context, action, location, popupStack.pane()));
                        })));
  }

  @Override
  public boolean handleKey(KeyEvent event) {
    Integer by =
        Map.of(
                KeyEvent.VK_UP,
                -1,
                KeyEvent.VK_DOWN,
                1,
                KeyEvent.VK_PAGE_UP,
                -VISIBLE_ROWS,
                KeyEvent.VK_PAGE_DOWN,
                VISIBLE_ROWS)
            .get(event.getKeyCode());
    if (by != null && event.getID() == KeyEvent.KEY_PRESSED) {
      select(Math.max(0, Math.min(list.getModel().getSize() - 1, list.getSelectedIndex() + by)));
    } else if (isPress(event, KeyEvent.VK_ENTER)) {
      choose();
    } else {
      return super.handleKey(event);
    }
    return true;
  }

  @Override
  boolean redraw() {
    return true;
  }

  @Override
  void onOpened() {
    field.requestFocusInWindow();
    field.setCaretPosition(field.getText().length());
  }

  @Override
  int heightFor(int cardWidth) {
    return VISIBLE_ROWS * list.getFixedCellHeight() + Theme.px(72);
  }

  @Override
  void layOutCard(int cardWidth, int cardHeight) {
    int padding = Theme.px(PADDING);
    int inner = cardWidth - 2 * padding;
    field.setBounds(padding, padding, inner, Theme.px(28));
    scroll.setBounds(padding, Theme.px(42), inner, cardHeight - Theme.px(72));
    note.setBounds(2 * padding, cardHeight - Theme.px(28), inner - 2 * padding, Theme.px(24));
  }

  private void updateResults() {
    list.setListData(
        source.apply(field.getText().strip()).limit(MAX_ROWS).toArray(SearchRow[]::new));
    select(0);
    updateNote();
  }

  private void select(int index) {
    if (list.getModel().getSize() > 0) {
      list.setSelectedIndex(index);
      list.ensureIndexIsVisible(index);
    }
  }

  private void updateNote() {
    SearchRow row = list.getSelectedValue();
    note.show(row == null ? "Nothing matches." : row.note(), "", Palette.DIM.get());
  }

  private void choose() {
    SearchRow row = list.getSelectedValue();
    if (row != null && row.look().enabled()) {
      close();
      row.choose().run();
    }
  }

  private static final class Renderer extends JLabel implements ListCellRenderer<SearchRow> {
    private SearchRow row = new SearchRow("", "", "", Look.PLAIN, "", () -> {});
    private boolean selected;

    @Override
    public java.awt.Component getListCellRendererComponent(
        JList<? extends SearchRow> in,
        SearchRow value,
        int index,
        boolean chosen,
        boolean focused) {
      row = value;
      selected = chosen;
      getAccessibleContext().setAccessibleName(value.toString());
      return this;
    }

    @Override
    protected void paintComponent(Graphics g) {
      int gap = Theme.px(PADDING);
      if (selected) {
        ControlPainter.fill(
            g,
            ControlPainter.roundedRectangle(getWidth(), getHeight(), 0),
            Palette.SELECTION.get());
      }
      g.setColor(Palette.textOf(row.look()));
      if (!row.look().icon().isEmpty()) {
        NamedIcon.named(row.look().icon()).paint(g, gap, getHeight() / 2);
      }
      int left = NamedIcon.size() + 2 * gap;
      var room =
          new Rectangle(
              left,
              0,
              getWidth() - left - 2 * gap - PlainText.widthOf(this, row.keys()),
              getHeight());
      String text = PlainText.line(row.text());
      PlainText.paint(this, g, text, room, SwingConstants.LEFT);
      g.setColor(Palette.DIM.get());
      int taken = PlainText.widthOf(this, text) + 2 * gap;
      PlainText.paint(
          this,
          g,
          PlainText.line(row.where()),
          new Rectangle(left + taken, 0, room.width - taken, getHeight()),
          SwingConstants.LEFT);
      PlainText.paint(
          this,
          g,
          row.keys(),
          new Rectangle(0, 0, getWidth() - gap, getHeight()),
          SwingConstants.RIGHT);
    }
  }
}
