package mortise.base;

/** The framework properties through which a launcher configures the bundles. */
public final class LaunchProperties {
  /** The folder that Mortise's package was unpacked to. It may be unset. */
  public static final String DISTRIBUTION = "mortise.distribution";

  /** The profile folder. */
  public static final String PROFILE = "mortise.profile";

  /** {@code true} to watch linked sources and the add-on folder. */
  public static final String WATCH = "mortise.watch";

  /** {@code true} to start no installed add-on. */
  public static final String SAFE_MODE = "mortise.safe";

  /** {@code true} to open the main window. */
  public static final String WINDOW = "mortise.window";

  /** The folder that holds the Swing bundle's fonts, if the distribution has them unpacked. */
  public static final String FONTS = "mortise.fonts";

  /**
   * The folder with the defaults of every profile: {@code interface.json}, and the bundled {@code
   * addons}. It may be unset.
   */
  public static final String DEFAULTS = "mortise.defaults";

  /** The application's name, for the window's title and as the owner of its contributions. */
  public static final String NAME = "mortise.name";

  /** {@code true} for a clock that stands still until {@code wm.advance} moves it. */
  public static final String VIRTUAL_CLOCK = "mortise.clock.virtual";

  /** {@code true} if the profile will be deleted, so that add-ons may be tried in it. */
  public static final String THROW_AWAY = "mortise.throwaway";

  /** {@code true} if a program has started the host, and so owns Swing's look and feel. */
  public static final String EMBEDDED = "mortise.embedded";

  /** {@code true} if add-ons appear in the application's own windows, and the host opens none. */
  public static final String IN_APPLICATION_WINDOWS = "mortise.window.application";

  /** {@code true} if reports are to be shown over the application's own windows. */
  public static final String SHOWS_REPORTS = "mortise.window.reports";

  /**
   * What the user types to start the command line; empty if the application has none. If it is
   * unset, that is {@code mortise}.
   */
  public static final String COMMAND = "mortise.application.command";

  /** The address of a repository that is always listed. It may be unset. */
  public static final String REPOSITORY = "mortise.application.repository";

  /**
   * A folder of add-ons that come with the application, and are enabled at first. It may be unset.
   */
  public static final String SHIPPED_ADDONS = "mortise.application.addons";

  /** A system property: {@code true} if a debugger may stop an add-on for any length of time. */
  public static final String DEBUG = "mortise.debug";

  /**
   * The prefix of the OSGi location of an application's own bundle, whose packages add-ons may use.
   */
  public static final String APPLICATION_LOCATION = "mortise-application:";

  /**
   * An attribute on a package that the system bundle exports from the class path. It is the name of
   * one of the package's classes, whose file shows where the others are, so that source add-ons can
   * be compiled against them.
   */
  public static final String PACKAGE_MEMBER = "member";

  private LaunchProperties() {}
}
