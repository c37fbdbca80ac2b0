package mortise.wm.registry;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import mortise.api.context.MortiseException;
import mortise.base.ServiceIndex;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.Filter;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.osgi.util.promise.Promise;
import org.osgi.util.promise.Promises;

/**
 * Starts bundles and enables components when their services are first needed.
 *
 * <p>The build makes an {@linkplain ServiceIndex index} of the built-in services, and disables the
 * components that no other component refers to. So a start pays only for the components that it
 * uses. Any thread may use this class.
 */
public final class OnDemandComponents {
  private final BundleContext context;
  private final ServiceComponentRuntime runtime;
  private final Map<Bundle, List<Map<String, Object>>> indexes = new LinkedHashMap<>();
  private volatile boolean allAreEnabled;

  /** Reads the index. There is none if bnd's launcher runs the bundles, as in an IDE. */
  public OnDemandComponents(BundleContext context, ServiceComponentRuntime runtime) {
    this.context = context;
    this.runtime = runtime;
    ServiceReference<ServiceIndex> index = context.getServiceReference(ServiceIndex.class);
    if (index != null) {
      context
          .getService(index)
          .byBundle()
          .forEach(
              (id, services) -> indexes.put(context.getBundle(id), ServiceIndex.read(services)));
    }
  }

  /** Returns the services of a type that match a filter, after enabling those that are indexed. */
  public <T> List<T> services(Class<T> type, @Nullable String filter) {
    try {
      Filter wanted = filter == null ? null : context.createFilter(filter);
      enableWhere(
          service ->
              List.of((String[]) requireNonNull(service.get(Constants.OBJECTCLASS)))
                      .contains(type.getName())
                  && (wanted == null || wanted.matches(service)));
      var found = new ArrayList<T>();
      for (ServiceReference<T> reference : context.getServiceReferences(type, filter)) {
        found.add(
            requireNonNull(
                context.getService(reference), () -> type.getSimpleName() + " did not start"));
      }
      return found;
    } catch (InvalidSyntaxException e) {
      throw new IllegalArgumentException(filter, e);
    }
  }

  /**
   * Starts every built-in bundle and registers all its services, for code that may look for any.
   */
  public void enableAll() {
    if (!allAreEnabled) {
      indexes.keySet().forEach(this::start);
      enableWhere(service -> true);
      allAreEnabled = true;
    }
  }

  /** The service properties of each indexed bundle's components. */
  Map<Bundle, List<Map<String, Object>>> indexes() {
    return indexes;
  }

  /** Starts a bundle if need be, and returns once one of its components has been enabled. */
  void enable(Bundle bundle, String component) {
    await(beginEnabling(bundle, component));
  }

  /** Returns a service's object, or null if its component cannot be created. */
  @Nullable Object serviceOf(ServiceReference<?> service) {
    return context.getService(service);
  }

  private void enableWhere(Predicate<Map<String, Object>> wanted) {
    var begun = new ArrayList<Promise<Void>>();
    indexes.forEach(
        (bundle, services) -> {
          for (Map<String, Object> service : services) {
            if (wanted.test(service)) {
              begun.add(beginEnabling(bundle, String.valueOf(service.get(Contribution.COMPONENT))));
            }
          }
        });
    begun.forEach(OnDemandComponents::await);
  }

  /**
   * A bundle is active before the component runtime has read its descriptions, so a second thread
   * must wait until the first has returned from starting it.
   */
  private synchronized void start(Bundle bundle) {
    try {
      if (bundle.getState() != Bundle.ACTIVE) {
        bundle.start(Bundle.START_TRANSIENT);
      }
    } catch (BundleException e) {
      throw new MortiseException(
          "Cannot start " + bundle.getSymbolicName() + ". The log has the cause.", e);
    }
  }

  private Promise<Void> beginEnabling(Bundle bundle, String component) {
    start(bundle);
    ComponentDescriptionDTO description = runtime.getComponentDescriptionDTO(bundle, component);
    // The description is gone if the host is stopping.
    return description == null ? Promises.resolved(null) : runtime.enableComponent(description);
  }

  /** An interrupt is kept for later. It is meant for a script or a job, not for this short wait. */
  private static void await(Promise<Void> enabling) {
    boolean interrupted = Thread.interrupted();
    while (!enabling.isDone()) {
      try {
        var unused = enabling.getFailure();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
