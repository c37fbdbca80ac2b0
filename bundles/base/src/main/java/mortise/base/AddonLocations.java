package mortise.base;

import org.osgi.framework.Bundle;

/** The OSGi locations of add-ons' bundles. A location holds the add-on's id and a serial number. */
public final class AddonLocations {
  private static final String PREFIX = "mortise-addon:";

  private AddonLocations() {}

  /** The location of one loaded copy of an add-on. */
  public static String of(String id, long serial) {
    return PREFIX + id + "/" + serial;
  }

  public static boolean isAddon(String location) {
    return location.startsWith(PREFIX);
  }

  /** Whether a bundle was installed as an add-on. */
  public static boolean isAddon(Bundle bundle) {
    return isAddon(bundle.getLocation());
  }

  /** The id of the add-on that a bundle was installed for. */
  public static String idOf(Bundle bundle) {
    String location = bundle.getLocation();
    return location.substring(PREFIX.length(), location.lastIndexOf('/'));
  }
}
