package mortise.swing.look;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.Stream;

/** The windows' icon: a tenon about to enter its mortise. */
public final class WindowIcon {
  private WindowIcon() {}

  /** Returns the icon in each size that desktops ask for. */
  public static List<Image> images() {
    return Stream.of(16, 32, 64, 128).map(WindowIcon::image).toList();
  }

  private static Image image(int size) {
    var image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
    Graphics2D g = image.createGraphics();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.scale(size / 16.0, size / 16.0);
    g.setColor(new Color(0x2B2E33));
    g.fill(new RoundRectangle2D.Double(0, 0, 16, 16, 6, 6));
    g.setColor(new Color(0xF28C33));
    g.fillPolygon(new int[] {2, 5, 5, 10, 10, 5, 5, 2}, new int[] {3, 3, 6, 6, 10, 10, 13, 13}, 8);
    g.setColor(new Color(0x5B8FE8));
    g.fillPolygon(
        new int[] {7, 14, 14, 7, 7, 11, 11, 7}, new int[] {3, 3, 13, 13, 11, 11, 5, 5}, 8);
    g.dispose();
    return image;
  }
}
