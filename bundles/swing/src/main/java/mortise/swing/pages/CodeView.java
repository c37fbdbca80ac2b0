package mortise.swing.pages;

import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import mortise.swing.look.NamedIcon;
import mortise.swing.look.Palette;
import mortise.swing.look.PlainText;
import mortise.swing.look.Theme;
import mortise.swing.widgets.TextEditing;
import mortise.swing.widgets.ViewContext;
import mortise.wm.model.TextPage;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rsyntaxtextarea.SyntaxConstants;
import org.fife.ui.rsyntaxtextarea.SyntaxScheme;
import org.fife.ui.rsyntaxtextarea.TokenTypes;
import org.fife.ui.rtextarea.RTextScrollPane;
import org.jspecify.annotations.Nullable;

/**
 * The text editor. It shows source text with its errors marked, and below that the output from
 * running the text. Each text keeps its own caret and undo history.
 */
final class CodeView extends PageView {
  private static final int MAX_EDITORS = 20;

  private final Map<String, TextEditor> editors = new LinkedHashMap<>(16, 0.75f, true);
  private final TextRowList output;
  private final FindBar findBar = new FindBar();
  private @Nullable TextEditor shown;

  CodeView(ViewContext context) {
    output = new TextRowList(context, "Script Output", true);
    add(findBar);
    output.scroll.setBorder(BorderFactory.createMatteBorder(1, 0, 0, 0, Palette.LINE.get()));
    output.setBackground(Palette.MAIN.get());
    add(output.scroll);
  }

  @Override
  public void show(TextPage page) {
    var code = (TextPage.Code) page;
    TextEditor editor = editors.computeIfAbsent(code.id(), id -> new TextEditor(code));
    if (editors.size() > MAX_EDITORS) {
      editors.remove(editors.keySet().iterator().next());
    }
    if (!editor.equals(shown)) {
      if (shown != null) {
        TextEditing.releaseFocus(shown.scroll);
        remove(shown.scroll);
      }
      shown = editor;
      findBar.close();
      add(editor.scroll);
      revalidate();
      repaint();
    }
    editor.show(code);
    output.show(code.output(), "What a script prints shows here.");
    if (code.focus().serial() != editor.focusSerial) {
      editor.focusSerial = code.focus().serial();
      editor.goTo(code.focus().line());
      if (code.focus().find()) {
        findBar.open(editor.area);
      } else {
        editor.area.requestFocusInWindow();
      }
    }
  }

  @Override
  public Optional<JComponent> textInput() {
    return Optional.ofNullable(shown).map(editor -> editor.area);
  }

  @Override
  public void doLayout() {
    int height = Math.min(Theme.px(88), getHeight() / 4);
    output.scroll.setBounds(0, getHeight() - height, getWidth(), height);
    int top = findBar.isVisible() ? findBar.getPreferredSize().height : 0;
    findBar.setBounds(0, 0, getWidth(), top);
    if (shown != null) {
      shown.scroll.setBounds(0, top, getWidth(), getHeight() - height - top);
    }
  }

  private static final class TextEditor {
    final RSyntaxTextArea area = new SourceArea();
    final RTextScrollPane scroll = new RTextScrollPane(area);
    int focusSerial;
    private TextPage.Code code;
    private Map<Integer, String> markedErrors = Map.of();
    private boolean updating;

    TextEditor(TextPage.Code first) {
      code = first;
      area.getAccessibleContext().setAccessibleName("Text");
      area.setSyntaxEditingStyle(
          Map.of(
                  "java",
                  SyntaxConstants.SYNTAX_STYLE_JAVA,
                  "groovy",
                  SyntaxConstants.SYNTAX_STYLE_GROOVY,
                  "md",
                  SyntaxConstants.SYNTAX_STYLE_MARKDOWN)
              .getOrDefault(first.language(), SyntaxConstants.SYNTAX_STYLE_NONE));
      area.setLineWrap(first.language().equals("md"));
      area.setWrapStyleWord(true);
      area.setTabSize(2);
      area.setTabsEmulated(true);
      applyTheme();
      if (!GraphicsEnvironment.isHeadless()) {
        area.setDragEnabled(true);
        area.setDropTarget(null);
      }
      area.setText(first.text().get());
      area.setCaretPosition(0);
      area.discardAllEdits();
      area.getDocument()
          .addDocumentListener(
              new javax.swing.event.DocumentListener() {
                @Override
                public void insertUpdate(javax.swing.event.DocumentEvent event) {
                  onEdit();
                }

                @Override
                public void removeUpdate(javax.swing.event.DocumentEvent event) {
                  onEdit();
                }

                @Override
                public void changedUpdate(javax.swing.event.DocumentEvent event) {}
              });
    }

    void show(TextPage.Code next) {
      code = next;
      String text = next.text().get();
      if (!text.equals(area.getText())) {
        int caret = area.getCaretPosition();
        updating = true;
        area.setText(text);
        updating = false;
        area.setCaretPosition(Math.min(caret, text.length()));
      }
      if (!next.errors().equals(markedErrors)) {
        markedErrors = next.errors();
        markErrors();
      }
    }

    /**
     * Puts the caret at the start of a line, or of the last line if there are fewer. Line 0 leaves
     * it where it is.
     */
    void goTo(int line) {
      if (line > 0) {
        javax.swing.text.Element lines = area.getDocument().getDefaultRootElement();
        int start = lines.getElement(Math.min(line, lines.getElementCount()) - 1).getStartOffset();
        // An editor that has just opened can scroll only after it has been laid out.
        EventQueue.invokeLater(
            () -> area.setCaretPosition(Math.min(start, area.getDocument().getLength())));
      }
    }

    private void onEdit() {
      if (!updating) {
        code.typed().accept(area.getText());
      }
    }

    private void applyTheme() {
      try (InputStream in =
          RSyntaxTextArea.class.getResourceAsStream(
              "themes/" + (Theme.isDark() ? "dark" : "idea") + ".xml")) {
        org.fife.ui.rsyntaxtextarea.Theme.load(in, Theme.codeFont()).apply(area);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      area.setFont(Theme.codeFont());
      SyntaxScheme styles = area.getSyntaxScheme();
      // RSyntaxTextArea's Groovy scanner mistakes 5.times for a malformed number.
      styles.setStyle(
          TokenTypes.ERROR_NUMBER_FORMAT,
          new org.fife.ui.rsyntaxtextarea.Style(Palette.TEXT.get()));
      IntStream.of(
              TokenTypes.COMMENT_EOL,
              TokenTypes.COMMENT_MULTILINE,
              TokenTypes.COMMENT_DOCUMENTATION)
          .forEach(comment -> styles.getStyle(comment).foreground = Palette.DIM.get());
      area.setBackground(Palette.FIELD.get());
      area.setSelectionColor(Palette.SELECTION.get());
      area.setCurrentLineHighlightColor(Palette.translucent(Palette.TEXT.get(), 0.06));
      scroll.setBorder(BorderFactory.createEmptyBorder());
      scroll.setIconRowHeaderEnabled(true);
      scroll.getGutter().setBackground(Palette.MAIN.get());
      scroll.getGutter().setBorderColor(Palette.LINE.get());
      scroll.getGutter().setLineNumberFont(Theme.codeFont());
      scroll.getGutter().setLineNumberColor(Palette.DISABLED.get());
      scroll.getGutter().setIconRowHeaderInheritsGutterBackground(true);
    }

    /**
     * Highlights the lines with errors, shows each message in the margin, and moves the caret to
     * the first error.
     */
    private void markErrors() {
      area.removeAllLineHighlights();
      scroll.getGutter().removeAllTrackingIcons();
      for (Map.Entry<Integer, String> error :
          new TreeMap<>(markedErrors).descendingMap().entrySet()) {
        int line = Math.min(error.getKey(), area.getLineCount()) - 1;
        try {
          area.addLineHighlight(line, Palette.translucent(Palette.ALERT.get(), 0.7));
          scroll
              .getGutter()
              .addLineTrackingIcon(
                  line,
                  NamedIcon.named("alert-circle-outline"),
                  PlainText.tooltip(scroll, error.getValue()));
          area.setCaretPosition(area.getLineStartOffset(line));
        } catch (javax.swing.text.BadLocationException e) {
          throw new IllegalStateException(e);
        }
      }
    }
  }
}
