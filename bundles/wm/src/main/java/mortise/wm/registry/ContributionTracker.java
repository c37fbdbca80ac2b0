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
 * Follows the service registry, and keeps the contributions of each bundle, by its location. Any
 * thread may use it.
 */
final class ContributionTracker {
  private final BundleContext context;
  private final Map<String, List<Contribution<?>>> byLocation = new HashMap<>();
  private final List<ServiceTracker<?, ?>> trackers = new ArrayList<>();
  private long serial;

  ContributionTracker(BundleContext context) {
    this.context = context;
  }

  /**
   * The listener hears the location of each bundle whose contributions change, on the thread that
   * changed them.
   */
  void open(Consumer<String> listener) {
    for (Role<?> role : Role.ALL) {
      track(role, listener);
    }
  }

  void close() {
    trackers.forEach(ServiceTracker::close);
  }

  synchronized List<Contribution<?>> at(String location) {
    return List.copyOf(byLocation.getOrDefault(location, List.of()));
  }

  synchronized List<String> locations() {
    return List.copyOf(byLocation.keySet());
  }

  /**
   * Stands in for the services of a bundle that is not installed yet. Each takes its place when it
   * comes.
   */
  synchronized void expect(
      String location, String symbolicName, List<Map<String, Object>> services) {
    var expected = new ArrayList<Contribution<?>>();
    for (Map<String, Object> properties : services) {
      for (String type : (String[]) requireNonNull(properties.get(Constants.OBJECTCLASS))) {
        Role<?> role = Role.offeredAs(type);
        if (role != null && !isAmong(expected, role, properties.get(Contribution.COMPONENT))) {
          expected.add(
              new Contribution<>(role, ++serial, location, symbolicName, properties, context));
        }
      }
    }
    byLocation.put(location, expected);
  }

  /** Drops what was expected of a bundle and has not come. */
  synchronized void forget(String location) {
    remove(location, Contribution::isExpected);
  }

  /** Only the latest can be of the same component. */
  private static boolean isAmong(
      List<Contribution<?>> all, Role<?> role, @Nullable Object component) {
    for (int at = all.size() - 1; at >= 0 && all.get(at).isOf(component); at--) {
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

  private synchronized Contribution<?> arrive(
      Role<?> role, ServiceReference<?> service, String location, String symbolicName) {
    List<Contribution<?>> own = byLocation.computeIfAbsent(location, first -> new ArrayList<>());
    for (Contribution<?> expected : own) {
      if (expected.isExpected()
          && expected.role().equals(role)
          && expected.isOf(service.getProperty(Contribution.COMPONENT))) {
        return expected;
      }
    }
    var contribution =
        new Contribution<>(role, ++serial, location, symbolicName, Map.of(), context);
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
                arrive(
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
