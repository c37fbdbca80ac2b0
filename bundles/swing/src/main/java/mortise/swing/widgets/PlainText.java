package mortise.swing.widgets;

import static java.util.stream.Collectors.joining;

import java.awt.Color;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JTextArea;
import javax.swing.plaf.basic.BasicHTML;
import javax.swing.text.DefaultCaret;
import org.jspecify.annotations.Nullable;

/** Keeps users' text from being read as HTML, which Swing does to any that starts with that tag. */
public final class PlainText {
  private PlainText() {}

  /** Text for a label, button, tab or menu, which have one line. */
  public static String line(String text) {
    return lines(text.replaceAll("\\R", " "));
  }

  /** Text for a tooltip. An invisible first character keeps it plain in every component. */
  static String lines(String text) {
    return BasicHTML.isHTMLString(text) ? "\u200B" + text : text;
  }

  /** The tooltip made of the parts that are not empty; null for none. */
  static @Nullable String tooltip(String... parts) {
    String text = Stream.of(parts).filter(part -> !part.isEmpty()).collect(joining("\n"));
    return text.isEmpty() ? null : lines(text);
  }

  /** A label that wraps. */
  public static JTextArea paragraph() {
    var area =
        new JTextArea() {
          // Clicks go to what lies behind, as they do through a label.
          @Override
          public boolean contains(int x, int y) {
            return false;
          }
        };
    area.setEditable(false);
    area.setFocusable(false);
    area.setOpaque(false);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setBorder(BorderFactory.createEmptyBorder());
    area.setBackground(new Color(0, true));
    ((DefaultCaret) area.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    return area;
  }
}
