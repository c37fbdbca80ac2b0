package mortise.swing.look;

import static java.util.Objects.requireNonNull;

import java.awt.Image;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import mortise.wm.toolkit.Appearance;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Loads the icons that add-ons contain. The icon {@code ID:NAME} is the file {@code icons/NAME.png}
 * in the add-on with that id.
 */
final class AddonIcons {
  private static final Logger LOG = LoggerFactory.getLogger(AddonIcons.class);

  private record Loaded(String address, Optional<Image> image) {}

  private static final Map<String, Loaded> LOADED = new HashMap<>();
  private static Function<String, Optional<URL>> finder = name -> Optional.empty();

  private AddonIcons() {}

  static void setSource(Appearance appearance) {
    finder =
        name ->
            appearance.addonFile(
                name.substring(0, name.indexOf(':')),
                "icons/" + name.substring(name.indexOf(':') + 1) + ".png");
  }

  /**
   * Returns an icon from the running version of its add-on, scaled to fit a square of this many
   * pixels.
   */
  static Optional<Image> of(String name, int pixels) {
    return finder
        .apply(name)
        .flatMap(
            file ->
                requireNonNull(
                        LOADED.compute(
                            pixels + name,
                            (key, old) ->
                                old != null && old.address().equals(file.toString())
                                    ? old
                                    : new Loaded(file.toString(), read(file, pixels))))
                    .image());
  }

  private static Optional<Image> read(URL file, int pixels) {
    try (InputStream in = file.openStream()) {
      return Optional.of(Pictures.thumbnail(in, pixels));
    } catch (IOException | RuntimeException e) {
      LOG.warn("Cannot read the icon {}", file, e);
      return Optional.empty();
    }
  }
}
