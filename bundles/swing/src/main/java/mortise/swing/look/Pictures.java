package mortise.swing.look;

import java.awt.Image;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.swing.ImageIcon;

/** Reads and scales picture files. Any thread may use it. */
public final class Pictures {
  private static final long MAX_PIXELS = 32_000_000;

  private Pictures() {}

  /**
   * Reads a picture. One that is much larger than needed is thinned out as it is read.
   *
   * @param enough how many pixels are needed along the longer side
   */
  public static BufferedImage decode(InputStream content, int enough) throws IOException {
    // With a plain stream, ImageIO would write a cache file outside the profile.
    try (var in = new MemoryCacheImageInputStream(content)) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        throw new IOException("it is no PNG, JPEG or GIF file");
      }
      ImageReader reader = readers.next();
      try {
        reader.setInput(in);
        int every = Math.max(1, Math.max(reader.getWidth(0), reader.getHeight(0)) / enough);
        if ((long) reader.getWidth(0) * reader.getHeight(0) / every / every > MAX_PIXELS) {
          throw new IOException("it has more than " + MAX_PIXELS / 1_000_000 + " million pixels");
        }
        ImageReadParam thinned = reader.getDefaultReadParam();
        thinned.setSourceSubsampling(every, every, 0, 0);
        return reader.read(0, thinned);
      } finally {
        reader.dispose();
      }
    }
  }

  /** Reads a picture, and scales it to fit a square of this many pixels. */
  static Image thumbnail(InputStream content, int pixels) throws IOException {
    BufferedImage image = decode(content, 4 * pixels);
    double factor = (double) pixels / Math.max(image.getWidth(), image.getHeight());
    return new ImageIcon(
            image.getScaledInstance(
                (int) Math.max(1, Math.round(image.getWidth() * factor)),
                (int) Math.max(1, Math.round(image.getHeight() * factor)),
                Image.SCALE_AREA_AVERAGING))
        .getImage();
  }
}
