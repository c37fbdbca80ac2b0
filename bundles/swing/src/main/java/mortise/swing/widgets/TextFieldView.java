package mortise.swing.widgets;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.awt.Container;
import java.awt.Graphics;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JPasswordField;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import mortise.swing.look.ControlPainter;
import mortise.swing.look.KeyStrokes;
import mortise.swing.look.Palette;
import mortise.swing.look.PlainText;
import mortise.swing.look.PushButton;
import mortise.swing.look.Theme;
import mortise.wm.model.Look;
import mortise.wm.model.Widget;

/**
 * Shows a string field: a single line, a password, several lines, or a path with a browse button.
 */
final class TextFieldView implements WidgetView {
  private static final int LINES = 4;

  private final JTextComponent text;
  private final FieldBox box;
  private final TextEditing editing;
  private final PushButton browse = new PushButton();
  private final JPanel panel = new JPanel(new BorderLayout(Math.max(1, Theme.px(1)), 0));

  TextFieldView(ViewContext context, Widget.Input first) {
    text =
        first.style() == Widget.Style.MULTI_LINE
            ? new JTextArea()
            : first.style() == Widget.Style.PASSWORD
                ? new JPasswordField()
                : first.look().flat() ? new RenameField() : new JTextField();
    box = new FieldBox(text, text instanceof JTextArea area ? inScrollPane(area) : text);
    editing = new TextEditing(context, text, first);
    panel.setOpaque(false);
    panel.add(box);
    if (first.file().isPresent()) {
      ControlPainter.joinControlsIn(panel);
      panel.add(browse, BorderLayout.EAST);
      browse.addActionListener(
          event -> {
            Widget.Input input = editing.input();
            input
                .file()
                .flatMap(request -> context.input().browse(request, context.locationOf(browse)))
                .ifPresent(file -> ControlActions.set(context, input.set(file), browse));
          });
    }
  }

  /** Starts editing the first rename field inside a container. */
  static void renameIn(Container outer) {
    renameFieldIn(outer).ifPresent(RenameField::edit);
  }

  boolean isMultiLine() {
    return text instanceof JTextArea;
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public void update(Widget widget) {
    Widget.Input input = (Widget.Input) widget;
    editing.update(input);
    box.show(editing.look(), Palette.FIELD, 0);
    text.putClientProperty(
        FlatClientProperties.PLACEHOLDER_TEXT,
        input.text().isEmpty() ? PlainText.line(input.name()) : null);
    browse.show("", input.look().ofParts().orElse("folder-open-outline", ""), false);
    browse.getAccessibleContext().setAccessibleName("Browse for " + input.name());
  }

  @Override
  public int width() {
    return Theme.px(100);
  }

  @Override
  public int heightFor(int width) {
    Look look = editing.input().look();
    return isMultiLine()
        ? (int) (text.getFontMetrics(text.getFont()).getHeight() * LINES * look.height())
            + Theme.px(8)
        : Theme.rowHeight(look);
  }

  private static Optional<RenameField> renameFieldIn(java.awt.Component outer) {
    return outer instanceof RenameField name
        ? Optional.of(name)
        : Stream.of(((Container) outer).getComponents())
            .flatMap(inner -> renameFieldIn(inner).stream())
            .findFirst();
  }

  private static JComponent inScrollPane(JTextArea area) {
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    // Tab moves the focus to the next control, as in other fields, and does not type a tab.
    area.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
    area.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
    var scroll = new JScrollPane(area);
    scroll.setBorder(Theme.padding(4, 0));
    scroll.setViewportBorder(null);
    scroll.setOpaque(false);
    scroll.getViewport().setOpaque(false);
    scroll.getVerticalScrollBar().setOpaque(false);
    return scroll;
  }

  /**
   * A field that looks like a label until it is double-clicked. Inside a list, the field passes all
   * other clicks on to the list.
   */
  private static final class RenameField extends ClickToEditField {
    RenameField() {
      setCursor(java.awt.Cursor.getDefaultCursor());
    }

    void edit() {
      requestFocusInWindow();
    }

    @Override
    void paintUnfocused(Graphics g) {
      int inset = getInsets().left;
      PlainText.paint(
          this,
          g,
          PlainText.line(getText()),
          new Rectangle(inset, 0, getWidth() - inset, getHeight()),
          SwingConstants.LEFT);
    }

    @Override
    void handleMouseUnfocused(MouseEvent event) {
      Container list = SwingUtilities.getAncestorOfClass(ListingView.ListPanel.class, this);
      if (event.getID() == MouseEvent.MOUSE_PRESSED
          && event.getClickCount() == 2
          && KeyStrokes.modifiersOf(event).isEmpty()
          && isEnabled()) {
        edit();
      } else if (list != null) {
        list.dispatchEvent(SwingUtilities.convertMouseEvent(this, event, list));
      }
    }
  }
}
