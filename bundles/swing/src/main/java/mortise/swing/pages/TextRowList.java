package mortise.swing.pages;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.awt.Graphics;
import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.JViewport;
import javax.swing.KeyStroke;
import javax.swing.ListCellRenderer;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;
import mortise.api.operator.Call;
import mortise.swing.look.KeyStrokes;
import mortise.swing.look.Palette;
import mortise.swing.look.PlainText;
import mortise.swing.look.Theme;
import mortise.swing.widgets.ViewContext;
import mortise.wm.model.TextPage;

/**
 * A list of text lines that the user can select, copy and drag. The list scrolls to show new lines
 * at its end, unless the user has scrolled away from the end.
 */
class TextRowList extends JList<TextPage.Row> {
  private static final int MAX_COLUMNS = 1000;

  final JScrollPane scroll = new JScrollPane(this);

  private final boolean wraps;
  private List<TextPage.Row> unwrappedRows = List.of();
  private String hint = "";
  private int columns;

  /**
   * Whether the end stays in view. Only the user's scrolling changes this, and no change of the
   * rows or of the size.
   */
  private boolean following = true;

  TextRowList(ViewContext context, String name, boolean wraps) {
    this.wraps = wraps;
    getAccessibleContext().setAccessibleName(name);
    setFont(Theme.codeFont());
    setBackground(Palette.FIELD.get());
    setFixedCellHeight(Theme.px(20));
    setFixedCellWidth(1);
    setBorder(BorderFactory.createEmptyBorder(Theme.px(4), 0, Theme.px(4), 0));
    setCellRenderer(new Renderer());
    setTransferHandler(new ExportHandler());
    if (!GraphicsEnvironment.isHeadless()) {
      setDragEnabled(true);
      // Without a drop target here, a dropped file goes to the window.
      setDropTarget(null);
    }
    scroll.setBorder(BorderFactory.createEmptyBorder());
    scroll.setBackground(getBackground());
    scroll.setViewport(new FollowingViewport());
    scroll.setViewportView(this);
    var mouse =
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            linkAt(event.getPoint())
                .filter(
                    link ->
                        SwingUtilities.isLeftMouseButton(event)
                            && KeyStrokes.modifiersOf(event).isEmpty())
                .ifPresent(link -> follow(context, link));
          }

          @Override
          public void mouseMoved(MouseEvent event) {
            setCursor(
                linkAt(event.getPoint()).isPresent()
                    ? java.awt.Cursor.getPredefinedCursor(java.awt.Cursor.HAND_CURSOR)
                    : null);
          }
        };
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
    registerKeyboardAction(
        event ->
            Optional.ofNullable(getSelectedValue())
                .flatMap(TextPage.Row::link)
                .ifPresent(link -> follow(context, link)),
        KeyStroke.getKeyStroke("ENTER"),
        WHEN_FOCUSED);
  }

  /** Scrolls to the end, and keeps it in view again. */
  void followEnd() {
    following = true;
    scroll.getViewport().revalidate();
  }

  void show(List<TextPage.Row> rows, String whileEmpty) {
    hint = whileEmpty;
    if (!rows.equals(unwrappedRows)) {
      unwrappedRows = rows;
      rebuildLines();
    }
  }

  /** Returns the text that is transferred when the user drags the selection. */
  String textToDrag() {
    return selectedText();
  }

  String selectedText() {
    Set<Integer> numbers =
        getSelectedValuesList().stream().map(TextPage.Row::number).collect(toSet());
    return unwrappedRows.stream()
        .filter(row -> numbers.contains(row.number()))
        .map(row -> row.tone() == TextPage.Tone.TYPED ? row.text().substring(2) : row.text())
        .collect(joining("\n"));
  }

  void copy(java.awt.datatransfer.Clipboard to) {
    to.setContents(new java.awt.datatransfer.StringSelection(selectedText()), null);
  }

  /** Turns off selecting a row by its first letters, so that letters reach the keymaps. */
  @Override
  public int getNextMatch(String prefix, int start, javax.swing.text.Position.Bias bias) {
    return -1;
  }

  @Override
  protected void paintComponent(Graphics g) {
    super.paintComponent(g);
    if (unwrappedRows.isEmpty()) {
      g.setColor(Palette.DIM.get());
      PlainText.paint(
          scroll,
          g,
          hint,
          new Rectangle(
              Theme.px(8), 0, getWidth() - Theme.px(16), Math.min(getHeight(), Theme.px(60))),
          SwingConstants.CENTER);
    }
  }

  private Optional<Call> linkAt(Point point) {
    int index = locationToIndex(point);
    return index >= 0 && getCellBounds(index, index).contains(point)
        ? getModel().getElementAt(index).link()
        : Optional.empty();
  }

  private void follow(ViewContext context, Call link) {
    context.input().press(link, context.locationOf(this));
  }

  private int columnsIn(int width) {
    return Math.max(20, (width - Theme.px(16)) * 100 / PlainText.widthOf(this, "m".repeat(100)));
  }

  private void rebuildLines() {

    var shown = new ArrayList<TextPage.Row>();
    for (TextPage.Row row : unwrappedRows) {
      String rest = row.text();
      while (wraps && columns > 0 && rest.length() > columns) {
        int space = rest.lastIndexOf(' ', columns);
        int end = space > columns / 2 ? space + 1 : columns;
        shown.add(row.withText(rest.substring(0, end)));
        rest = rest.substring(end);
      }
      shown.add(row.withText(rest));
    }
    int longest =
        shown.stream().mapToInt(row -> Math.min(MAX_COLUMNS, row.text().length())).max().orElse(0);
    setFixedCellWidth(wraps ? 1 : PlainText.widthOf(this, "m".repeat(longest)) + Theme.px(16));
    setListData(shown.toArray(TextPage.Row[]::new));
    scroll.getViewport().revalidate();
  }

  private final class FollowingViewport extends JViewport {
    private boolean layingOut;

    @Override
    public void doLayout() {
      layingOut = true;
      if (wraps && columns != columnsIn(getWidth())) {
        columns = columnsIn(getWidth());
        rebuildLines();
      }
      super.doLayout();
      if (following) {
        setViewPosition(new Point(getViewPosition().x, end()));
      }
      layingOut = false;
    }

    @Override
    public void setViewPosition(Point position) {
      if (!layingOut && position.y != getViewPosition().y) {
        following =
            position.y
                >= Math.min(end(), Math.max(0, TextRowList.this.getHeight() - getHeight()))
                    - getFixedCellHeight() / 2;
      }
      super.setViewPosition(position);
    }

    private int end() {
      return Math.max(0, TextRowList.this.getPreferredSize().height - getHeight());
    }
  }

  private final class ExportHandler extends TransferHandler {
    @Override
    public int getSourceActions(JComponent source) {
      return COPY;
    }

    @Override
    protected java.awt.datatransfer.Transferable createTransferable(JComponent source) {
      return new java.awt.datatransfer.StringSelection(textToDrag());
    }

    @Override
    public void exportToClipboard(
        JComponent source, java.awt.datatransfer.Clipboard to, int action) {
      copy(to);
    }
  }

  private static final class Renderer extends JLabel implements ListCellRenderer<TextPage.Row> {
    @Override
    public java.awt.Component getListCellRendererComponent(
        JList<? extends TextPage.Row> list,
        TextPage.Row row,
        int index,
        boolean selected,
        boolean focused) {
      setText(PlainText.line(row.text().replace("\t", "    ")));
      setFont(list.getFont());
      setBorder(BorderFactory.createEmptyBorder(0, Theme.px(8), 0, 0));
      setOpaque(selected);
      setBackground(Palette.SELECTION.get());
      setForeground(
          switch (row.tone()) {
            case PLAIN -> Palette.TEXT.get();
            case DIM -> Palette.DIM.get();
            case TYPED -> Palette.FOCUS.get();
            case WARNING -> Palette.WARNING.get();
            case ERROR -> Palette.ERROR.get();
          });
      return this;
    }
  }
}
