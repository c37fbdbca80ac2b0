package mortise.swing.widgets;

import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import javax.swing.ImageIcon;
import javax.swing.JComponent;
import mortise.swing.look.Palette;
import mortise.swing.look.Pictures;
import mortise.swing.look.PlainText;
import mortise.swing.look.TextLabel;
import mortise.swing.look.Theme;
import mortise.wm.model.Look;
import mortise.wm.model.Widget;
import org.jspecify.annotations.Nullable;

/** Shows a picture at its own size, or smaller if there is less room. */
final class ImageView implements WidgetView {

  private final TextLabel label =
      new TextLabel(3) {
        @Override
        protected void paintComponent(Graphics g) {
          picture.ifPresentOrElse(
              image -> paintPicture(image, (Graphics2D) g.create()), () -> super.paintComponent(g));
        }
      };

  private Optional<BufferedImage> picture = Optional.empty();
  private @Nullable ByteBuffer content;
  private Look look = Look.PLAIN;

  /** The picture as it was last reduced, since reducing it well is slow. */
  private Optional<ImageIcon> reduced = Optional.empty();

  @Override
  public JComponent component() {
    return label;
  }

  @Override
  public void update(Widget widget) {
    look = widget.look();
    ByteBuffer latest = ((Widget.Image) widget).content();
    if (!latest.equals(content)) {
      content = latest;
      reduced = Optional.empty();
      try {
        byte[] bytes = new byte[latest.remaining()];
        latest.get(0, bytes);
        picture = Optional.of(Pictures.decode(new ByteArrayInputStream(bytes), Integer.MAX_VALUE));
        label.show("", "", Palette.TEXT.get());
      } catch (IOException | RuntimeException e) {
        picture = Optional.empty();
        label.show(
            "The picture cannot be shown: " + e.getMessage() + ".",
            "alert-circle-outline",
            Palette.ERROR.get());
      }
    }
    label.getAccessibleContext().setAccessibleName(widget.text());
    label.setToolTipText(PlainText.tooltip(label, look.tooltip()));
  }

  @Override
  public int width() {
    return picture
        .map(image -> Theme.px(image.getWidth() * look.height()))
        .orElseGet(label::naturalWidth);
  }

  @Override
  public int heightFor(int width) {
    return picture
        .map(image -> sizeIn(image, width).height)
        .orElseGet(() -> label.heightFor(width));
  }

  @Override
  public int growPriority() {
    return 0;
  }

  private Dimension sizeIn(BufferedImage image, int room) {
    int width = Math.max(1, Math.min(room, width()));
    return new Dimension(
        width,
        (int) Math.max(1, Math.round((double) width * image.getHeight() / image.getWidth())));
  }

  private void paintPicture(BufferedImage image, Graphics2D g) {
    Dimension size = sizeIn(image, label.getWidth());
    int pixels = (int) Math.max(1, Math.round(size.width * g.getTransform().getScaleX()));
    if (reduced.filter(icon -> icon.getIconWidth() == pixels).isEmpty()) {
      reduced =
          Optional.of(pixels)
              .filter(fewer -> fewer < image.getWidth())
              .map(
                  fewer ->
                      new ImageIcon(
                          image.getScaledInstance(fewer, -1, Image.SCALE_AREA_AVERAGING)));
    }
    g.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    g.drawImage(
        reduced.map(ImageIcon::getImage).orElse(image), 0, 0, size.width, size.height, null);
    g.dispose();
  }
}
