package mortise.addons.osgi;

import java.io.IOException;
import java.util.Objects;
import mortise.base.AddonLocations;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Works with the Configuration Admin service, if the user has installed a bundle that provides it.
 */
public final class Configurations {
  private static final Logger LOG = LoggerFactory.getLogger(Configurations.class);

  /** Naming the service by its class would load that class at every start. */
  static final String SERVICE = "org.osgi.service.cm.ConfigurationAdmin";

  /** The location that lets every bundle have a configuration. */
  private static final String ANY_BUNDLE = "?";

  private final BundleContext context;

  public Configurations(BundleContext context) {
    this.context = context;
  }

  /**
   * Frees the configurations that are bound to an add-on's location. The location changes with each
   * reload and start, so the add-on would otherwise lose them.
   */
  public void unbindFromAddons() {
    ServiceReference<?> service = context.getServiceReference(SERVICE);
    if (service == null || !(context.getService(service) instanceof ConfigurationAdmin admin)) {
      return;
    }
    try {
      Configuration[] all = admin.listConfigurations(null);
      for (Configuration configuration : Objects.requireNonNullElse(all, new Configuration[0])) {
        if (AddonLocations.isAddon(String.valueOf(configuration.getBundleLocation()))) {
          configuration.setBundleLocation(ANY_BUNDLE);
        }
      }
    } catch (IOException | InvalidSyntaxException | IllegalStateException e) {
      LOG.warn("The configurations of add-ons cannot be read", e);
    } finally {
      context.ungetService(service);
    }
  }
}
