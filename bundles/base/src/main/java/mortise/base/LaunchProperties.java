package mortise.base;

/** The framework properties through which a launcher configures the bundles. */
public final class LaunchProperties {
  /** The profile folder. */
  public static final String PROFILE = "mortise.profile";

  /** {@code true} to watch linked sources and the add-on folder. */
  public static final String WATCH = "mortise.watch";

  /** {@code true} to start no installed add-on. */
  public static final String SAFE_MODE = "mortise.safe";

  private LaunchProperties() {}
}
