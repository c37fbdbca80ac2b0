package mortise.wm.registry;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import mortise.api.context.MortiseException;
import mortise.api.context.Registration;
import mortise.base.Messages;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/**
 * Registers operators and property groups that add-ons create at run time. They become services of
 * the add-on's bundle, so they are removed when the bundle stops.
 */
public final class RuntimeServices {
  private RuntimeServices() {}

  /**
   * Registers a contribution.
   *
   * @param elements the values that the elements of the role's annotation would have
   * @throws MortiseException if the contribution cannot be live, in which case it is not registered
   */
  public static <T> Registration register(
      Registry registry, Owner owner, Role<T> role, T service, Map<String, String> elements) {
    owner.requireRunning();
    var properties = new HashMap<String, String>();
    elements.forEach((element, value) -> properties.put(role.prefix + element, value));
    ServiceRegistration<T> registered =
        owner
            .bundle()
            .getBundleContext()
            .registerService(role.service, service, FrameworkUtil.asDictionary(properties));
    var done = new AtomicBoolean();
    Registration registration =
        () -> {
          if (owner.isRunning() && !done.getAndSet(true)) {
            registered.unregister();
          }
        };
    try {
      var unused = registry.schemaOf(registry.requireValid(registered.getReference()));
      return registration;
    } catch (MortiseException refused) {
      registration.cancel();
      throw new MortiseException(
          "Cannot register "
              + Messages.quote(String.valueOf(elements.get("id")))
              + ": "
              + refused.getMessage(),
          refused);
    }
  }
}
