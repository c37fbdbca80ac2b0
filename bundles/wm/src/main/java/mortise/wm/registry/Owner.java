package mortise.wm.registry;

import java.util.Objects;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;

/** The add-on or built-in bundle behind a contribution. */
public record Owner(String id, String name, boolean builtIn) {
  /** The start of an add-on bundle's location. Its services count only once it is admitted. */
  public static final String ADDON_LOCATION = "mortise-addon:";

  /** Whether a bundle was installed as an add-on. */
  public static boolean isAddon(Bundle bundle) {
    return bundle.getLocation().startsWith(ADDON_LOCATION);
  }

  static Owner builtIn(Bundle bundle) {
    String id = Objects.requireNonNullElse(bundle.getSymbolicName(), bundle.getLocation());
    return new Owner(
        id, Objects.requireNonNullElse(bundle.getHeaders("").get(Constants.BUNDLE_NAME), id), true);
  }

  @Override
  public String toString() {
    return name.equals(id) ? id : name + " (" + id + ")";
  }
}
