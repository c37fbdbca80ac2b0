package mortise.swing.look;

import static java.util.Objects.requireNonNull;

import com.formdev.flatlaf.util.FontUtils;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import mortise.base.LaunchProperties;
import mortise.wm.loop.Reports;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;

/** The fonts that this bundle contains, so that the window looks the same on every system. */
final class Fonts {
  private static final String TEXT = "Inter";

  private static final String ICONS = "icons.ttf";
  private static @Nullable Font icons;
  private static boolean areLoaded;

  private Fonts() {}

  /**
   * Loads the fonts. Java writes its font cache below {@code user.home} and has no setting for
   * that, so the property points at the profile's cache while the font system starts.
   */
  static void load(Optional<Path> fontFolder, Path cacheFolder) throws IOException {
    if (areLoaded) {
      return;
    }
    String home = System.setProperty("user.home", cacheFolder.toString());
    try {
      var unused = new Font(Font.DIALOG, Font.PLAIN, 12).getFamily();
    } finally {
      System.setProperty("user.home", home);
    }
    icons = icons != null ? icons : read(fontFolder, ICONS);
    GraphicsEnvironment.getLocalGraphicsEnvironment().registerFont(read(fontFolder, "text.otf"));
    GraphicsEnvironment.getLocalGraphicsEnvironment().registerFont(read(fontFolder, "code.ttf"));
    areLoaded = true;
  }

  static void loadOrWarn(Path cacheFolder, Reports reports) {
    try {
      load(folderOfDistribution(), cacheFolder);
    } catch (IOException e) {
      reports.warn("The window's fonts were not loaded: " + e.getMessage() + ".");
    }
  }

  /** Loads only the font of the icons, which changes nothing outside this bundle. */
  static void loadIcons(Reports reports) {
    try {
      if (icons == null) {
        icons = read(folderOfDistribution(), ICONS);
      }
    } catch (IOException e) {
      reports.warn("The icons were not loaded: " + e.getMessage() + ".");
    }
  }

  /** Returns the font for text, which falls back on the system's fonts for missing characters. */
  static Font text(int size) {
    return FontUtils.getCompositeFont(TEXT, Font.PLAIN, size);
  }

  static Font code(int size) {
    return FontUtils.getCompositeFont("JetBrains Mono", Font.PLAIN, size);
  }

  static Optional<Font> icons() {
    return Optional.ofNullable(icons);
  }

  /**
   * Reads a font from the distribution's folder of fonts. The profile is no place for the file,
   * because Java keeps reading the file until the process ends, and a profile may be deleted before
   * then. Only a host with no distribution reads the font from the JAR, since Java then makes a
   * temporary file.
   */
  private static Font read(Optional<Path> folder, String name) throws IOException {
    try {
      if (folder.isPresent()) {
        return Font.createFont(Font.TRUETYPE_FONT, folder.get().resolve(name).toFile());
      }
      try (InputStream in =
          requireNonNull(Fonts.class.getResourceAsStream("/fonts/" + name), name)) {
        return Font.createFont(Font.TRUETYPE_FONT, in);
      }
    } catch (FontFormatException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static Optional<Path> folderOfDistribution() {
    return Optional.ofNullable(
            FrameworkUtil.getBundle(Fonts.class)
                .getBundleContext()
                .getProperty(LaunchProperties.FONTS))
        .map(Path::of);
  }
}
