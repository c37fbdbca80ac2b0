package mortise.wm.registry;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;

/**
 * Tracks the service registry, and keeps each bundle's contributions under the bundle's location.
 * Any thread may use it.
 */
final class ContributionTracker {
  private final BundleContext context;
  private final OnDemandComponents components;
  private final Map<String, List<Contribution<?>>> byLocation = new HashMap<>();
  private final List<ServiceTracker<?, ?>> trackers = new ArrayList<>();
  private long serial;

  ContributionTracker(BundleContext context, OnDemandComponents components) {
    this.context = context;
    this.components = components;
  }

  /**
   * Starts tracking. The listener is given the location of each bundle whose contributions change,
   * on the thread that changed them.
   */
  void open(Consumer<String> listener) {
    components
        .indexes()
        .forEach(
            (bundle, services) -> expect(bundle.getLocation(), bundle.getSymbolicName(), services));
    for (Role<?> role : Role.ALL) {
      track(role, listener);
    }
  }

  void close() {
    trackers.forEach(ServiceTracker::close);
  }

  synchronized List<Contribution<?>> at(String location) {
    var all = new ArrayList<Contribution<?>>();
    for (Contribution<?> service : byLocation.getOrDefault(location, List.of())) {
      all.add(service);
      all.addAll(service.implied());
    }
    return all;
  }

  synchronized List<String> locations() {
    return List.copyOf(byLocation.keySet());
  }

  /**
   * Adds expected contributions for services that a bundle has not registered yet. Each real
   * service is bound to its contribution when it is registered.
   */
  synchronized void expect(
      String location, String symbolicName, List<Map<String, Object>> services) {
    var expected = new ArrayList<Contribution<?>>();
    for (Map<String, Object> properties : services) {
      for (String type : (String[]) requireNonNull(properties.get(Constants.OBJECTCLASS))) {
        Role<?> role = Role.offeredAs(type);
        if (role != null && !isAmong(expected, role, properties.get(Contribution.COMPONENT))) {
          expected.add(
              new Contribution<>(role, ++serial, location, symbolicName, properties, components));
        }
      }
    }
    byLocation.put(location, expected);
  }

  /** Removes a bundle's expected contributions whose services were never registered. */
  synchronized void forget(String location) {
    remove(location, Contribution::isExpected);
  }

  /**
   * Whether the list has a contribution of this component in this role. A component's contributions
   * are added together, so only the end of the list is searched.
   */
  private static boolean isAmong(
      List<Contribution<?>> all, Role<?> role, @Nullable Object component) {
    for (int at = all.size() - 1; at >= 0 && all.get(at).isOfComponent(component); at--) {
      if (all.get(at).role().equals(role)) {
        return true;
      }
    }
    return false;
  }

  private synchronized void remove(String location, Predicate<Contribution<?>> which) {
    List<Contribution<?>> own = byLocation.get(location);
    if (own != null && own.removeIf(which) && own.isEmpty()) {
      byLocation.remove(location);
    }
  }

  private synchronized Contribution<?> findOrAdd(
      Role<?> role, ServiceReference<?> service, String location, String symbolicName) {
    List<Contribution<?>> own = byLocation.computeIfAbsent(location, first -> new ArrayList<>());
    for (Contribution<?> expected : own) {
      if (expected.isExpected()
          && expected.role().equals(role)
          && expected.isOfComponent(service.getProperty(Contribution.COMPONENT))) {
        return expected;
      }
    }
    var contribution =
        new Contribution<>(role, ++serial, location, symbolicName, Map.of(), components);
    contribution.bind(service);
    own.add(contribution);
    return contribution;
  }

  private void track(Role<?> role, Consumer<String> listener) {
    var tracker =
        new ServiceTracker<Object, Contribution<?>>(context, role.filter(), null) {
          @Override
          public @Nullable Contribution<?> addingService(ServiceReference<Object> service) {
            Bundle bundle = service.getBundle();
            if (bundle == null) {
              return null;
            }
            Contribution<?> contribution =
                findOrAdd(
                    role, service, bundle.getLocation(), String.valueOf(bundle.getSymbolicName()));
            if (contribution.isExpected()) {
              contribution.bind(service);
            } else {
              listener.accept(contribution.location());
            }
            return contribution;
          }

          @Override
          public void modifiedService(
              ServiceReference<Object> service, Contribution<?> contribution) {
            contribution.bind(service);
            listener.accept(contribution.location());
          }

          @Override
          public void removedService(
              ServiceReference<Object> service, Contribution<?> contribution) {
            ContributionTracker.this.remove(contribution.location(), contribution::equals);
            listener.accept(contribution.location());
          }
        };
    trackers.add(tracker);
    tracker.open();
  }
}
