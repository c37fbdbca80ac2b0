package mortise.swing.look;

import com.formdev.flatlaf.ui.FlatUIUtils;
import java.awt.Color;
import java.awt.Container;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.JRootPane;
import javax.swing.SwingUtilities;
import mortise.wm.model.UiLocation;

/**
 * Paints the rounded backgrounds and outlines of buttons and fields. Where two controls touch in an
 * aligned layout, their corners are square, so that they look joined.
 */
public final class ControlPainter {
  private static final String CONTROL = "mortise.control";
  private static final String JOINS = "mortise.joins";
  private static final String HIGHLIGHTS = "mortise.highlights";
  private static final int RADIUS = 5;

  private ControlPainter() {}

  /** Marks a component as a control, which neighbouring controls can join. */
  public static void markControl(JComponent control) {
    control.setOpaque(false);
    control.putClientProperty(CONTROL, true);
  }

  /** Makes the controls in a container look joined where they touch. */
  public static void joinControlsIn(JComponent container) {
    container.putClientProperty(JOINS, true);
  }

  /** Highlights exactly the fields with these paths in the window that holds a component. */
  public static void highlight(JComponent in, List<String> paths) {
    JRootPane root = in.getRootPane();
    if (root != null
        && !paths.equals(
            Objects.requireNonNullElse(root.getClientProperty(HIGHLIGHTS), List.of()))) {
      root.putClientProperty(HIGHLIGHTS, paths);
      root.repaint();
    }
  }

  public static void fill(Graphics g, Shape shape, Color color) {
    Object[] hints = FlatUIUtils.setRenderingHints(g);
    g.setColor(color);
    ((Graphics2D) g).fill(shape);
    FlatUIUtils.resetRenderingHints(g, hints);
  }

  /** Fills a whole component as a card with four round corners. */
  public static void paintCard(JComponent on, Graphics g, Palette background, boolean outlined) {
    fill(g, roundedRectangle(on.getWidth(), on.getHeight(), 0), background.get());
    if (outlined) {
      paintRing(
          g,
          inset -> roundedRectangle(on.getWidth(), on.getHeight(), inset),
          Palette.LINE.get(),
          1);
    }
  }

  public static Shape roundedRectangle(int width, int height, float inset) {
    float arc = 2 * (Theme.px(RADIUS) - inset);
    return new RoundRectangle2D.Float(
        inset, inset, width - 2 * inset, height - 2 * inset, arc, arc);
  }

  /** Returns the shape of a control's background. */
  public static Shape shapeOf(JComponent control) {
    return shapeOf(control, 0);
  }

  /**
   * Paints the outline of a control. A highlight takes precedence over the focus, and the focus
   * over the usual colour. With none of the three, nothing is painted.
   */
  public static void paintOutline(
      JComponent control, Graphics g, boolean focused, Optional<Palette> usual) {
    boolean highlighted = isHighlighted(control);
    (highlighted ? Optional.of(Palette.WARNING) : focused ? Optional.of(Palette.FOCUS) : usual)
        .ifPresent(
            color ->
                paintRing(g, inset -> shapeOf(control, inset), color.get(), highlighted ? 2 : 1));
  }

  private static Shape shapeOf(JComponent control, float inset) {
    JComponent block = null;
    for (Container up = control.getParent(); up instanceof JComponent parent; up = up.getParent()) {
      block = parent.getClientProperty(JOINS) != null ? parent : block;
    }
    float radius = Theme.px(RADIUS) - inset;
    float[] corners = {radius, radius, radius, radius};
    int reach = Theme.px(1) + 1;
    for (int corner = 0; corner < 4 && block != null; corner++) {
      int outX = corner % 2 == 0 ? -reach : reach;
      int outY = corner < 2 ? -reach : reach;
      int x = outX < 0 ? 0 : control.getWidth() - 1;
      int y = outY < 0 ? 0 : control.getHeight() - 1;
      if (touches(control, block, x + outX, y - outY)
          || touches(control, block, x - outX, y + outY)) {
        corners[corner] = 0;
      }
    }
    return FlatUIUtils.createRoundRectanglePath(
        inset,
        inset,
        control.getWidth() - 2 * inset,
        control.getHeight() - 2 * inset,
        corners[0],
        corners[1],
        corners[2],
        corners[3]);
  }

  private static boolean touches(JComponent control, JComponent block, int x, int y) {
    Point at = SwingUtilities.convertPoint(control, x, y, block);
    for (java.awt.Component up = SwingUtilities.getDeepestComponentAt(block, at.x, at.y);
        up instanceof JComponent found;
        up = up.getParent()) {
      if (found.getClientProperty(CONTROL) != null) {
        return true;
      }
    }
    return false;
  }

  private static void paintRing(
      Graphics g, Function<Float, Shape> shapeAt, Color color, int width) {
    var ring = new Path2D.Float(Path2D.WIND_EVEN_ODD);
    ring.append(shapeAt.apply(0f), false);
    ring.append(shapeAt.apply((float) Math.max(1, Theme.px(width))), false);
    fill(g, ring, color);
  }

  private static boolean isHighlighted(JComponent control) {
    JRootPane root = control.getRootPane();
    if (root == null || !(root.getClientProperty(HIGHLIGHTS) instanceof List<?> paths)) {
      return false;
    }
    String path = ComponentLocations.withControl(control).map(UiLocation::path).orElse("");
    return paths.stream()
        .anyMatch(
            used ->
                path.equals(used) || path.startsWith(used + "[") || path.startsWith(used + "."));
  }
}
