package mortise.swing.look;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Rectangle;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.UIManager;
import javax.swing.border.Border;
import mortise.wm.model.Look;
import mortise.wm.model.Rect;
import mortise.wm.toolkit.Appearance;
import mortise.wm.toolkit.ToolkitHost;
import org.jspecify.annotations.Nullable;

/**
 * Sets Swing's look and feel, font and scale from the preferences, or follows those of an
 * application that has its own. Use this class on the event thread.
 */
public final class Theme {
  private static final int FONT_SIZE = 13;
  private static final int ROW = 24;

  private record Settings(boolean dark, double scale) {}

  private static @Nullable Settings applied;
  private static double desktopScale = 1;
  private static boolean desktopIsMeasured;
  private static @Nullable ApplicationLook followed;

  private Theme() {}

  /**
   * Reads the theme and scale from the preferences. Call this on the main loop.
   *
   * @return a task for the event thread, which applies the preferences and returns whether anything
   *     changed
   */
  public static BooleanSupplier prepareUpdate(ToolkitHost host) {
    AddonIcons.setSource(host.appearance());
    var wanted = new Settings(host.appearance().isDark(), host.appearance().scale());
    return () -> mayApply(host.appearance().lookOwner()) ? apply(wanted, host) : follow(host);
  }

  /** The application's look; empty while the host's own theme applies. */
  public static Optional<ApplicationLook> ofApplication() {
    return Optional.ofNullable(followed);
  }

  /** Gives Swing back the look and feel that it had before the theme was applied. */
  public static void restore() {
    if (applied != null) {
      ReplacedLook.restore();
    }
  }

  public static boolean isDark() {
    return followed != null ? followed.isDark() : FlatLaf.isLafDark();
  }

  /** The number of pixels for a length of 1. */
  public static float scale() {
    return followed != null ? followed.scale() : UIScale.getUserScaleFactor();
  }

  /** Returns an empty border whose sizes are given at a scale of 1. */
  public static Border padding(int vertical, int horizontal) {
    return BorderFactory.createEmptyBorder(
        px(vertical), px(horizontal), px(vertical), px(horizontal));
  }

  /** Returns the size of the desktop's font relative to the usual size. */
  public static double desktopScale() {
    return desktopScale;
  }

  /** Converts a length at a scale of 1 to pixels at the current scale. */
  public static int px(double length) {
    return (int) Math.round(length * scale());
  }

  public static Rectangle px(Rect rect) {
    return new Rectangle(
        px(rect.x()),
        px(rect.y()),
        px(rect.right()) - px(rect.x()),
        px(rect.bottom()) - px(rect.y()));
  }

  /** Converts pixels at the current scale to a length at a scale of 1. */
  public static int unscaled(double pixels) {
    return (int) Math.floor(pixels / scale());
  }

  /** The font of commands and source text. */
  public static java.awt.Font codeFont() {
    return followed != null
        ? new java.awt.Font(java.awt.Font.MONOSPACED, java.awt.Font.PLAIN, px(FONT_SIZE))
        : Fonts.code(px(FONT_SIZE));
  }

  /** The height of a button or field. */
  public static int rowHeight(Look look) {
    return followed != null
        ? (int) Math.round(Math.max(px(ROW), followed.rowHeight()) * look.height())
        : px(ROW * look.height());
  }

  /**
   * Finds the desktop's scale, for which FlatLaf must have been set up once with the desktop's own
   * font.
   */
  static void measureDesktop() {
    if (!desktopIsMeasured) {
      UIManager.put("defaultFont", null);
      if (!(UIManager.getLookAndFeel() instanceof FlatDarkLaf)) {
        FlatLaf.setup(new FlatDarkLaf());
      }
      desktopScale = Math.max(1, UIScale.getUserScaleFactor());
      desktopIsMeasured = true;
    }
  }

  /** FlatLaf would otherwise unpack its native library outside the profile. */
  static void avoidNativeLibrary() {
    System.setProperty("flatlaf.useNativeLibrary", "false");
  }

  private static boolean mayApply(Appearance.LookOwner owner) {
    return switch (owner) {
      case HOST -> true;
      case FIRST_TO_CHOOSE ->
          applied != null
              || (followed == null && (ReplacedLook.isReplaced() || ReplacedLook.isUnchosen()));
      // Where another host's theme is in place, there is no look of the application to keep.
      case APPLICATION -> ReplacedLook.isReplaced();
    };
  }

  private static boolean follow(ToolkitHost host) {
    if (followed != null && followed.isCurrent()) {
      return false;
    }
    Fonts.loadIcons(host.reports());
    followed = new ApplicationLook();
    return true;
  }

  private static boolean apply(Settings wanted, ToolkitHost host) {
    // Another host in this process may have set the look and feel. That host has its own copy of
    // FlatLaf's classes, so this test then fails.
    boolean ours = UIManager.getLookAndFeel() instanceof FlatLaf;
    if (ours && wanted.equals(applied)) {
      return false;
    }
    followed = null;
    if (applied == null) {
      avoidNativeLibrary();
      Fonts.loadOrWarn(host.appearance().cacheFolder(), host.reports());
    }
    ReplacedLook.remember();
    if (applied == null && host.display().isPresent()) {
      measureDesktop();
    }
    FlatLaf laf = wanted.dark() ? new FlatDarkLaf() : new FlatLightLaf();
    laf.setExtraDefaults(defaults(wanted.dark()));
    UIManager.put("ClassLoader", FlatLaf.class.getClassLoader());
    UIManager.put("defaultFont", Fonts.text(FONT_SIZE));
    FlatLaf.setup(laf);

    UIScale.setZoomFactor((float) (wanted.scale() * desktopScale));
    UIManager.put("defaultFont", Fonts.text(Math.round(FONT_SIZE * UIScale.getZoomFactor())));
    applied = wanted;
    return true;
  }

  private static Map<String, String> defaults(boolean dark) {
    var all = new HashMap<String, String>();
    Map.of(
            Palette.BAR,
            "@background MenuBar.background",
            Palette.TEXT,
            "@foreground @selectionForeground MenuBar.selectionForeground",
            Palette.DISABLED,
            "@disabledForeground",
            Palette.DIM,
            "@menuAcceleratorForeground @menuAcceleratorSelectionForeground",
            Palette.ACCENT,
            "@accentColor",
            Palette.SELECTION,
            "@selectionBackground MenuBar.selectionBackground",
            Palette.CARD,
            "TabbedPane.selectedBackground",
            Palette.MENU,
            "@menuBackground ToolTip.background",
            Palette.EDGE,
            "PopupMenu.borderColor",
            Palette.LINE,
            "Separator.foreground")
        .forEach(
            (color, keys) ->
                Stream.of(keys.split(" ", -1)).forEach(key -> all.put(key, color.hex(dark))));
    all.putAll(
        Map.ofEntries(
            Map.entry(ReplacedLook.THEME, "true"),
            Map.entry("ToolTip.border", "5,8,5,8," + Palette.EDGE.hex(dark)),
            Map.entry("MenuItem.selectionArc", "6"),
            Map.entry("MenuItem.selectionInsets", "0,3,0,3"),
            Map.entry("MenuBar.selectionArc", "6"),
            Map.entry("ScrollBar.width", "8"),
            Map.entry("ScrollBar.thumbArc", "999"),
            Map.entry("ScrollBar.thumbInsets", "2,2,2,2"),
            Map.entry("ScrollBar.thumb", Palette.DISABLED.hex(dark) + "99"),
            Map.entry("ScrollBar.hoverThumbColor", Palette.DISABLED.hex(dark)),
            Map.entry("ScrollBar.pressedThumbColor", Palette.DIM.hex(dark)),
            Map.entry("ScrollBar.track", "#00000000"),
            Map.entry("ScrollBar.hoverTrackColor", "#00000000"),
            Map.entry("TabbedPane.tabHeight", "28"),
            Map.entry("TabbedPane.contentSeparatorHeight", "0"),
            Map.entry("TextComponent.selectAllOnFocusPolicy", "never"),
            Map.entry("CheckBox.icon.style", "filled")));
    return all;
  }
}
