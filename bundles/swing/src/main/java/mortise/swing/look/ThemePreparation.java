package mortise.swing.look;

import com.formdev.flatlaf.FlatDarkLaf;
import java.awt.EventQueue;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import mortise.base.ToolkitPreparation;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Prepares the {@link Theme} of the command line's window. */
public final class ThemePreparation implements ToolkitPreparation {
  private static final Logger LOG = LoggerFactory.getLogger(ThemePreparation.class);

  /** The service loader calls this constructor. */
  public ThemePreparation() {}

  @Override
  public void prepare(Path fontFolder, Path cacheFolder) throws InterruptedException {
    Theme.avoidNativeLibrary();
    // Swing would otherwise first set up a look and feel that is never shown.
    System.getProperties().putIfAbsent("swing.defaultlaf", FlatDarkLaf.class.getName());
    try {
      EventQueue.invokeAndWait(
          () -> {
            try {
              Fonts.load(Optional.of(fontFolder), cacheFolder);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
      // This changes no system property, so the kernel may be put together meanwhile.
      EventQueue.invokeLater(new FutureTask<>(Theme::measureDesktop, true));
    } catch (InvocationTargetException e) {
      LOG.debug("The theme was not prepared", e.getCause());
    }
  }
}
