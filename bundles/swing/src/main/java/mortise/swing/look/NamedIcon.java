package mortise.swing.look;

import com.formdev.flatlaf.FlatLaf;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.Icon;
import mortise.base.Messages;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * An icon that is chosen by name: either a Material Design icon or an image from an add-on. A
 * Material Design icon is an outline, so it is sharp at any scale and takes the colour of its
 * component's text.
 */
public final class NamedIcon implements Icon, FlatLaf.DisabledIconProvider {
  private static final Logger LOG = LoggerFactory.getLogger(NamedIcon.class);
  private static final int SIZE = 16;

  /** The name of an icon that only takes up room. */
  private static final String BLANK = "blank";

  private static final String FALLBACK_NAME = "help-box-outline";
  private static final Map<String, NamedIcon> CACHE = new HashMap<>();

  private final Shape outline;

  /**
   * The name of an add-on's image, or empty for a Material Design icon. The image is looked up for
   * each painting, since the add-on may have been reloaded.
   */
  private final String addonImage;

  private NamedIcon(Shape outline, String addonImage) {
    this.outline = outline;
    this.addonImage = addonImage;
  }

  /**
   * Returns the icon with a name. An empty name gives null, and an unknown name gives a question
   * mark.
   */
  public static @Nullable NamedIcon of(String name) {
    return name.isEmpty() ? null : named(name);
  }

  public static NamedIcon named(String name) {
    if (Thumbnails.isFile(name)) {
      return named("image-outline");
    }
    if (name.equals(BLANK)) {
      return CACHE.computeIfAbsent(name, first -> new NamedIcon(new Rectangle(), ""));
    }
    if (name.contains(":")) {
      Shape missing = named(FALLBACK_NAME).outline;
      return CACHE.computeIfAbsent(name, unknown -> new NamedIcon(missing, name));
    }
    return CACHE.computeIfAbsent(
        name,
        unknown -> {
          int code =
              codeOf(name)
                  .orElseGet(
                      () -> {
                        LOG.warn("There is no icon {}.", Messages.quote(name));
                        return codeOf(FALLBACK_NAME).orElseThrow();
                      });
          return new NamedIcon(
              Fonts.icons()
                  .map(
                      font ->
                          font.deriveFont((float) SIZE)
                              .createGlyphVector(
                                  new FontRenderContext(null, true, true), Character.toChars(code))
                              .getOutline(0, SIZE * 7 / 8f))
                  .orElseGet(Rectangle::new),
              "");
        });
  }

  /**
   * Paints the icon in the current colour of the graphics, centred vertically on {@code middle}.
   */
  public void paint(Graphics graphics, int x, int middle) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.translate(x, middle - size() / 2);
    g.scale(Theme.scale(), Theme.scale());
    int pixels = (int) Math.max(1, Math.round(SIZE * g.getTransform().getScaleX()));
    Optional<Image> image =
        addonImage.isEmpty() ? Optional.empty() : AddonIcons.of(addonImage, pixels);
    if (image.isPresent()) {
      g.scale((double) SIZE / pixels, (double) SIZE / pixels);
      g.drawImage(
          image.get(),
          (pixels - image.get().getWidth(null)) / 2,
          (pixels - image.get().getHeight(null)) / 2,
          null);
    } else {
      g.fill(outline);
    }
    g.dispose();
  }

  public static int size() {
    return Theme.px(SIZE);
  }

  @Override
  public void paintIcon(java.awt.Component on, Graphics g, int x, int y) {
    g.setColor(on.isEnabled() ? on.getForeground() : Palette.DISABLED.get());
    paint(g, x, y + size() / 2);
  }

  @Override
  public int getIconWidth() {
    return size();
  }

  @Override
  public int getIconHeight() {
    return size();
  }

  @Override
  public Icon getDisabledIcon() {
    return this;
  }

  /** Returns the names of all Material Design icons, and that of the blank one. */
  public static Stream<String> names() {
    return Stream.concat(
        IntStream.rangeClosed('a', 'z')
            .boxed()
            .flatMap(letter -> Stream.of(startingWith((char) letter.intValue())))
            .map(NamedIcon::nameOf),
        Stream.of(BLANK));
  }

  private static Optional<Integer> codeOf(String name) {
    String spelled = name.toLowerCase(Locale.ROOT).replace('_', '-');
    String description = "mdi2" + spelled.charAt(0) + "-" + spelled;
    for (Ikon icon : startingWith(spelled.charAt(0))) {
      if (icon.getDescription().equals(description)) {
        return Optional.of(icon.getCode());
      }
    }
    return Optional.empty();
  }

  private static String nameOf(Ikon icon) {
    return icon.getDescription().substring("mdi2a-".length());
  }

  /** Ikonli lists the icons in one enum for each first letter. */
  private static Ikon[] startingWith(char letter) {
    try {
      return (Ikon[])
          Class.forName(
                  "org.kordamp.ikonli.materialdesign2.MaterialDesign"
                      + Character.toUpperCase(letter))
              .getEnumConstants();
    } catch (ClassNotFoundException noSuchLetter) {
      return new Ikon[0];
    }
  }
}
