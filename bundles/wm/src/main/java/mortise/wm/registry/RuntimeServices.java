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
 * Operators and groups that add-ons register at run time. They are services of the add-on's bundle,
 * and go with it.
 */
public final class RuntimeServices {
  private RuntimeServices() {}

  /**
   * Registers a contribution.
   *
   * @param elements what the role's annotation would say
   * @throws MortiseException if it cannot be live; it is then not registered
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
      var unused = registry.schemaOf(registry.requireSound(registered.getReference()));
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
