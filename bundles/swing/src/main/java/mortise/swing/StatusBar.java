package mortise.swing;

import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JTextArea;
import mortise.swing.widgets.Palette;
import mortise.swing.widgets.PlainText;
import mortise.wm.Report;

/** Shows the latest report. A long one wraps, since a compile error must be read whole. */
final class StatusBar {
  private static final int MAX_SHOWN = 500;

  private final JTextArea text = PlainText.paragraph();

  StatusBar() {
    text.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(1, 0, 0, 0, Palette.LINE), Palette.padding(4, 10)));
    text.getAccessibleContext().setAccessibleName("Status");
  }

  JComponent component() {
    return text;
  }

  void show(Report report) {
    String line = report.text();
    text.setText(line.length() > MAX_SHOWN ? line.substring(0, MAX_SHOWN) + "\u2026" : line);
    text.setForeground(
        switch (report.level()) {
          case INFO -> Palette.text();
          case WARNING -> Palette.WARNING;
          case ERROR -> Palette.ERROR;
        });
  }
}
