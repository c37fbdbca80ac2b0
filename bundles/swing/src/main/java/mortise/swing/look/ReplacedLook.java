package mortise.swing.look;

import com.formdev.flatlaf.FlatLaf;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.LookAndFeel;
import javax.swing.UIDefaults;
import javax.swing.UIManager;
import javax.swing.UnsupportedLookAndFeelException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Remembers the look and feel that a host's theme has replaced, and brings it back. The record is
 * kept in Swing's defaults, where all hosts of a process find it.
 */
final class ReplacedLook {
  private static final Logger LOG = LoggerFactory.getLogger(ReplacedLook.class);
  private static final String EARLIER = "Mortise.earlierLookAndFeel";

  /** The key that each theme has among its defaults. */
  static final String THEME = "Mortise.theme";

  private ReplacedLook() {}

  /** Whether the present look and feel is the theme of this or another host. */
  static boolean isReplaced() {
    return UIManager.getLookAndFeelDefaults().get(THEME) != null;
  }

  /** Whether the program has neither set a look and feel nor opened a window. */
  static boolean isUnchosen() {
    String name = UIManager.getLookAndFeel().getClass().getName();
    return Stream.of(java.awt.Window.getWindows()).noneMatch(java.awt.Window::isDisplayable)
        && (name.equals(UIManager.getCrossPlatformLookAndFeelClassName())
            || name.startsWith("com.apple."));
  }

  /** Call this before a theme is set. */
  static void remember() {
    if (!isReplaced()) {
      UIManager.put(EARLIER, UIManager.getLookAndFeel());
    }
  }

  /**
   * Brings the earlier look and feel back, unless another has been set since this host's. Either
   * way, Swing forgets this bundle's classes, which it could not use once the bundle has stopped.
   */
  static void restore() {
    if (UIManager.getLookAndFeel() instanceof FlatLaf
        && UIManager.get(EARLIER) instanceof LookAndFeel earlier) {
      try {
        Stream.of(EARLIER, "defaultFont").forEach(key -> UIManager.put(key, null));
        UIManager.setLookAndFeel(earlier);
      } catch (UnsupportedLookAndFeelException | RuntimeException | LinkageError e) {
        LOG.warn("The earlier look and feel cannot be set again", e);
      }
    }
    UIDefaults defaults = UIManager.getDefaults();
    Stream.of(UIManager.getPropertyChangeListeners())
        .filter(ReplacedLook::isOfThisBundle)
        .forEach(UIManager::removePropertyChangeListener);
    for (UIDefaults table : List.of(defaults, UIManager.getLookAndFeelDefaults())) {
      Stream.of(table.getPropertyChangeListeners())
          .filter(ReplacedLook::isOfThisBundle)
          .forEach(table::removePropertyChangeListener);
    }
    for (Map.Entry<Object, Object> entry : List.copyOf(defaults.entrySet())) {
      if (isOfThisBundle(entry.getKey()) || isOfThisBundle(entry.getValue())) {
        UIManager.put(entry.getKey(), null);
      }
    }
  }

  private static boolean isOfThisBundle(Object value) {
    ClassLoader own = ReplacedLook.class.getClassLoader();
    return own.equals(value)
        || own.equals((value instanceof Class<?> type ? type : value.getClass()).getClassLoader());
  }
}
