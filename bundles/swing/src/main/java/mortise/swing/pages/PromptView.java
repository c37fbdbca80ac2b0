package mortise.swing.pages;

import static java.util.Objects.requireNonNull;

import java.awt.BorderLayout;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.SwingConstants;
import mortise.swing.look.Palette;
import mortise.swing.look.PlainText;
import mortise.swing.look.Theme;
import mortise.swing.widgets.TextEditing;
import mortise.swing.widgets.ViewContext;
import mortise.wm.model.TextPage;
import org.jspecify.annotations.Nullable;

/** The console, which shows earlier input and output above the line that the user is typing. */
final class PromptView extends PageView {
  private final TextRowList rows;
  private final JTextArea input =
      new JTextArea() {
        @Override
        protected void paintComponent(Graphics g) {
          super.paintComponent(g);
          if (getText().isEmpty() && prompt != null) {
            g.setColor(Palette.DISABLED.get());
            PlainText.paint(
                this,
                g,
                prompt.hint(),
                new Rectangle(
                    getInsets().left + Theme.px(2), 0, getWidth() - Theme.px(20), getHeight()),
                SwingConstants.LEFT);
          }
        }
      };
  private TextPage.@Nullable Prompt prompt;

  /**
   * How many entries back in the history the input is. While this is above 0, {@link #unsentText}
   * keeps what the user had typed.
   */
  private int historyOffset;

  private String unsentText = "";

  PromptView(ViewContext context) {
    rows = new TextRowList(context, "Console Output", true);
    input.getAccessibleContext().setAccessibleName("Console Input");
    input.setFont(Theme.codeFont());
    input.setBackground(Palette.MAIN.get());
    input.setLineWrap(true);
    input.setDropTarget(null);
    input.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(1, 0, 0, 0, Palette.LINE.get()), Theme.padding(6, 8)));
    bind("ENTER", this::enter);
    bind("shift ENTER", () -> input.replaceSelection("\n"));
    bind("TAB", this::complete);
    bind("UP", () -> recall(1, "caret-up"));
    bind("DOWN", () -> recall(-1, "caret-down"));
    bind("ESCAPE", () -> TextEditing.releaseFocus(input));
    add(rows.scroll);
    add(input, BorderLayout.SOUTH);
  }

  @Override
  public void show(TextPage page) {
    prompt = (TextPage.Prompt) page;
    rows.show(prompt.rows(), "");
  }

  @Override
  public Optional<JComponent> textInput() {
    return Optional.of(input);
  }

  /** The input grows with its text, but a long paste must leave room for the output. */
  @Override
  public void doLayout() {
    input.setSize(getWidth(), Math.max(1, input.getHeight()));
    int height = Math.min(input.getPreferredSize().height, getHeight() * 2 / 3);
    input.setBounds(0, getHeight() - height, getWidth(), height);
    rows.scroll.setBounds(0, 0, getWidth(), getHeight() - height);
  }

  private void bind(String keys, Runnable action) {
    input.registerKeyboardAction(
        event -> action.run(), KeyStroke.getKeyStroke(keys), JComponent.WHEN_FOCUSED);
  }

  private void enter() {
    String line = input.getText();
    input.setText("");
    historyOffset = 0;
    rows.followEnd();
    if (!line.isBlank()) {
      requireNonNull(prompt).enter().accept(line);
    }
  }

  private void complete() {
    rows.followEnd();
    String text = input.getText();
    int caret = input.getCaretPosition();
    int start = text.lastIndexOf('\n', caret - 1) + 1;
    input.replaceRange(
        requireNonNull(prompt).complete().apply(text.substring(start, caret)), start, caret);
  }

  /**
   * Shows an older or newer entry of the history. If the input has another line in that direction,
   * moves the caret instead.
   */
  private void recall(int step, String move) {
    String text = input.getText();
    int caret = input.getCaretPosition();
    List<String> history = requireNonNull(prompt).history().get();
    if ((step > 0 ? text.substring(0, caret) : text.substring(caret)).contains("\n")) {
      input
          .getActionMap()
          .get(move)
          .actionPerformed(
              new java.awt.event.ActionEvent(
                  input, java.awt.event.ActionEvent.ACTION_PERFORMED, move));
    } else if (historyOffset + step >= 0 && historyOffset + step <= history.size()) {
      unsentText = historyOffset == 0 ? text : unsentText;
      historyOffset += step;
      input.setText(historyOffset == 0 ? unsentText : history.get(history.size() - historyOffset));
    }
  }
}
