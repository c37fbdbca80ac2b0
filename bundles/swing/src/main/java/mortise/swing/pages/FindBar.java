package mortise.swing.pages;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import mortise.swing.look.Palette;
import mortise.swing.look.Theme;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rtextarea.SearchContext;
import org.fife.ui.rtextarea.SearchEngine;
import org.jspecify.annotations.Nullable;

/**
 * The search above a text. It marks all matches while the user types. Enter goes to the next,
 * shift+Enter to the previous, and Escape back to the text.
 */
final class FindBar extends JPanel {
  private final JTextField words = new JTextField();
  private final JLabel count = new JLabel();
  private @Nullable RSyntaxTextArea text;

  FindBar() {
    super(new BorderLayout(Theme.px(8), 0));
    setVisible(false);
    setBackground(Palette.BAR.get());
    setBorder(Theme.padding(4, 8));
    words.getAccessibleContext().setAccessibleName("Find");
    words.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "Find");
    count.getAccessibleContext().setAccessibleName("Matches");
    count.setForeground(Palette.DIM.get());
    add(words);
    add(count, BorderLayout.EAST);
    words.getDocument().addUndoableEditListener(event -> findAgain());
    bind("ENTER", () -> find(true));
    bind("shift ENTER", () -> find(false));
    bind(
        "ESCAPE",
        () -> {
          Optional.ofNullable(text).ifPresent(JComponent::requestFocusInWindow);
          close();
        });
  }

  /** Opens the search. It starts with the selected text, if that is part of one line. */
  void open(RSyntaxTextArea searched) {
    text = searched;
    Optional.ofNullable(searched.getSelectedText())
        .filter(selected -> !selected.contains("\n"))
        .ifPresent(words::setText);
    setVisible(true);
    words.selectAll();
    words.requestFocusInWindow();
  }

  void close() {
    if (text != null) {
      SearchEngine.markAll(text, new SearchContext(""));
    }
    text = null;
    count.setText("");
    setVisible(false);
  }

  private void bind(String keys, Runnable action) {
    words.registerKeyboardAction(
        event -> action.run(), KeyStroke.getKeyStroke(keys), JComponent.WHEN_FOCUSED);
  }

  /**
   * Searches from the start of the present match, so that a longer word stays at the same place if
   * it can.
   */
  private void findAgain() {
    Optional.ofNullable(text).ifPresent(area -> area.setCaretPosition(area.getSelectionStart()));
    find(true);
  }

  private void find(boolean forward) {
    if (text != null) {
      var search = new SearchContext(words.getText());
      search.setSearchForward(forward);
      search.setSearchWrap(true);
      text.setMarkAllHighlightColor(Palette.translucent(Palette.WARNING.get(), 0.3));
      int matches = SearchEngine.find(text, search).getMarkedCount();
      count.setText(
          words.getText().isEmpty() ? "" : matches == 1 ? "1 match" : matches + " matches");
    }
  }
}
