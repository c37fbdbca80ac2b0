package mortise.base;

/** The framework properties through which a launcher configures the bundles. */
public final class LaunchProperties {
  /** The profile folder. */
  public static final String PROFILE = "mortise.profile";

  /** {@code true} to watch linked sources and the add-on folder. */
  public static final String WATCH = "mortise.watch";

  /** {@code true} to start no installed add-on. */
  public static final String SAFE_MODE = "mortise.safe";

  /** {@code true} to open the main window. */
  public static final String WINDOW = "mortise.window";

  /** The folder into which the Swing bundle's fonts have been unpacked, if they have. */
  public static final String FONTS = "mortise.fonts";

  /**
   * A folder with what every profile starts from: {@code interface.json}, and the bundled {@code
   * addons}. It may be unset.
   */
  public static final String DEFAULTS = "mortise.defaults";

  private LaunchProperties() {}
}
