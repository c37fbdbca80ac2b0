package mortise.swing.look;

import static java.util.Objects.requireNonNull;

import com.formdev.flatlaf.util.FontUtils;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import mortise.base.LaunchProperties;
import mortise.wm.loop.Reports;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;

/** The fonts that the bundle brings, so that the window looks the same everywhere. */
final class Fonts {
  private static final String TEXT = "Inter";

  private static @Nullable Font icons;

  private Fonts() {}

  /** Java writes its font cache below {@code user.home}, and has no setting for that. */
  static void load(Path cacheFolder, Reports reports) {
    String home = System.setProperty("user.home", cacheFolder.toString());
    try {
      var unused = new Font(Font.DIALOG, Font.PLAIN, 12).getFamily();
    } finally {
      System.setProperty("user.home", home);
    }
    try {
      icons = read("icons.ttf");
      GraphicsEnvironment.getLocalGraphicsEnvironment().registerFont(read("text.otf"));
      GraphicsEnvironment.getLocalGraphicsEnvironment().registerFont(read("code.ttf"));
    } catch (IOException | FontFormatException e) {
      reports.warn("The window's fonts were not loaded: " + e.getMessage() + ".");
    }
  }

  /** It falls back on the system's fonts for letters that it lacks. */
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
   * Java reads a font's file for as long as the process lasts, which may be longer than a profile
   * does. From a JAR it makes a temporary file, so that is only for a host with no distribution.
   */
  private static Font read(String name) throws IOException, FontFormatException {
    String folder =
        FrameworkUtil.getBundle(Fonts.class).getBundleContext().getProperty(LaunchProperties.FONTS);
    if (folder != null) {
      return Font.createFont(Font.TRUETYPE_FONT, new File(folder, name));
    }
    try (InputStream in = requireNonNull(Fonts.class.getResourceAsStream("/fonts/" + name), name)) {
      return Font.createFont(Font.TRUETYPE_FONT, in);
    }
  }
}
