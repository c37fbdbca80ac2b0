package mortise.swing.look;

import static java.util.stream.Collectors.joining;

import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.plaf.basic.BasicGraphicsUtils;
import javax.swing.plaf.basic.BasicHTML;
import org.jspecify.annotations.Nullable;

/**
 * Shortens, wraps and paints the user's text, and keeps it plain. Swing would otherwise render any
 * text that starts with an {@code html} tag as HTML.
 */
public final class PlainText {
  private static final int MAX_LINE = 1000;
  private static final int MAX_TOOLTIP_PART = 600;
  private static final int TOOLTIP_WIDTH = 420;
  private static final Pattern BREAK_OR_TAB = Pattern.compile("\\R|\\t");

  private PlainText() {}

  /** Prepares text for a label, button, tab or menu entry, each of which shows a single line. */
  public static String line(String text) {
    return lines(BREAK_OR_TAB.matcher(truncate(text, MAX_LINE)).replaceAll(" "));
  }

  /**
   * Prepares text of several lines. Text that looks like HTML gets an invisible first character,
   * which keeps the text plain in every component.
   */
  public static String lines(String text) {
    return BasicHTML.isHTMLString(text) ? "\u200B" + text : text;
  }

  /** Shortens text that exceeds a length, and ends it with an ellipsis. */
  public static String truncate(String text, int length) {
    return text.length() <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, text.codePointCount(0, length) - 1))
            + "\u2026";
  }

  /** Joins the distinct parts that are not empty into a tooltip. Returns null if there are none. */
  public static @Nullable String tooltip(JComponent on, String... parts) {
    String text =
        Stream.of(parts)
            .filter(part -> !part.isEmpty())
            .distinct()
            .flatMap(
                part ->
                    wrap(
                        metricsOf(on),
                        truncate(part, MAX_TOOLTIP_PART),
                        Theme.px(TOOLTIP_WIDTH),
                        20)
                        .stream())
            .collect(joining("\n"));
    if (Theme.ofApplication().isPresent() && text.contains("\n")) {
      // Most looks and feels break a tooltip's lines only in HTML.
      return "<html>" + text.replace("&", "&amp;").replace("<", "&lt;").replace("\n", "<br>");
    }
    return text.isEmpty() ? null : lines(text);
  }

  public static int widthOf(JComponent on, String text) {
    return metricsOf(on).stringWidth(text);
  }

  /**
   * Paints one line of text in a rectangle, with an ellipsis if the text is too long. The alignment
   * is one of the {@link SwingConstants}.
   */
  public static void paint(JComponent on, Graphics g, String text, Rectangle room, int alignment) {
    FontMetrics metrics = metricsOf(on);
    var place = new Rectangle();
    String shown =
        SwingUtilities.layoutCompoundLabel(
            metrics,
            text,
            null,
            SwingConstants.CENTER,
            alignment,
            SwingConstants.CENTER,
            SwingConstants.TRAILING,
            room,
            new Rectangle(),
            place,
            0);
    if (place.width <= room.width) {
      g.setFont(on.getFont());
      BasicGraphicsUtils.drawString(
          on, (Graphics2D) g, shown, place.x, place.y + metrics.getAscent());
    }
  }

  /**
   * Breaks text into lines that fit a width. If there are too many lines, the last allowed line
   * also gets the start of the remaining text and an ellipsis.
   */
  public static List<String> wrap(FontMetrics metrics, String text, int width, int maxLines) {
    var lines = new ArrayList<String>();
    for (String paragraph : text.replace('\t', ' ').split("\\R", -1)) {
      BreakIterator breaks = BreakIterator.getLineInstance();
      breaks.setText(paragraph);
      int start = 0;
      do {
        int end = endOfLine(metrics, paragraph, breaks, start, width);
        if (lines.size() == maxLines) {
          lines.set(
              maxLines - 1,
              lines.get(maxLines - 1) + " " + paragraph.substring(start, end) + "\u2026");
          return lines;
        }
        lines.add(paragraph.substring(start, end).stripTrailing());
        start = end;
      } while (start < paragraph.length());
    }
    return lines;
  }

  private static int endOfLine(
      FontMetrics metrics, String text, BreakIterator breaks, int start, int width) {
    int end = start;
    while (end < text.length()
        && metrics.stringWidth(text.substring(start, breaks.following(end)).stripTrailing())
            <= width) {
      end = breaks.following(end);
    }
    // A word that is wider than the line is broken anywhere.
    for (boolean broken = end == start; broken && end < text.length(); ) {
      int next = text.offsetByCodePoints(end, 1);
      broken = end == start || metrics.stringWidth(text.substring(start, next)) <= width;
      end = broken ? next : end;
    }
    return end;
  }

  private static FontMetrics metricsOf(JComponent on) {
    return on.getFontMetrics(on.getFont());
  }
}
