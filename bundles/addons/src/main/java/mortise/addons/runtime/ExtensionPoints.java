package mortise.addons.runtime;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mortise.addons.osgi.AddonBundles;
import mortise.addons.osgi.ServiceLoaderRegistrar;
import mortise.api.context.MortiseException;
import mortise.base.AddonLocations;
import mortise.base.ExtensionList;
import mortise.base.Messages;
import mortise.wm.loop.MainLoop;
import mortise.wm.loop.Reports;
import mortise.wm.registry.Faults;
import mortise.woven.ContextLoader;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceEvent;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Fills the application's {@link ExtensionList}s from the add-ons that are live. An extension is a
 * service of the extension point's type, or a provider that {@code META-INF/services} lists.
 */
public final class ExtensionPoints {
  /**
   * How long the life cycle waits for calls to leave an extension before it goes on with other
   * work.
   */
  private static final Duration MAX_WAIT = Duration.ofSeconds(2);

  /** The highest ranking comes first, then the application's own, and then the add-ons by id. */
  private static final Comparator<Extension> ORDER =
      Comparator.comparingInt(Extension::ranking)
          .reversed()
          .thenComparing(
              extension ->
                  AddonLocations.isAddon(extension.bundle)
                      ? AddonLocations.idOf(extension.bundle)
                      : "")
          .thenComparing(extension -> extension.instance.getClass().getName());

  private record Extension(
      ExtensionList list, Bundle bundle, Object instance, Optional<ServiceReference<?>> service) {
    int ranking() {
      return service.map(known -> known.getProperty(Constants.SERVICE_RANKING)).orElse(0)
              instanceof Integer rank
          ? rank
          : 0;
    }
  }

  private final BundleContext context;
  private final MainLoop loop;
  private final Reports reports;
  private final List<ExtensionList> lists;

  /** The extensions that have been created, including those of versions that are on trial. */
  private final List<Extension> created = new ArrayList<>();

  private Set<Bundle> live = Set.of();
  private boolean paused;

  ExtensionPoints(BundleContext context, MainLoop loop, Reports reports) {
    this.context = context;
    this.loop = loop;
    this.reports = reports;
    this.lists =
        servicesOf(context.getBundle(0), ExtensionList.class).stream()
            .map(service -> (ExtensionList) context.getService(service))
            .toList();
  }

  /** The names of the interfaces that add-ons may implement. */
  public List<String> typeNames() {
    return lists.stream().map(list -> list.type().getName()).toList();
  }

  /**
   * Lists the application's own extensions, and from now on follows services that come and go by
   * themselves.
   *
   * @param afterRegistration must see to it that {@link #publish} is called soon
   */
  public void open(Runnable afterRegistration) {
    publish(Stream.empty());
    for (ExtensionList list : lists) {
      try {
        context.addServiceListener(
            event -> {
              if (event.getType() == ServiceEvent.UNREGISTERING) {
                drop(event.getServiceReference());
              } else {
                afterRegistration.run();
              }
            },
            "(objectClass=" + list.type().getName() + ")");
      } catch (InvalidSyntaxException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  /**
   * Creates the extensions of a started bundle that do not exist yet. The application does not see
   * them until they are published.
   *
   * @throws MortiseException with the cause, if one cannot be created
   */
  void create(Bundle bundle) {
    for (ExtensionList list : lists) {
      for (ServiceReference<?> service : newServicesOf(bundle, list)) {
        Object instance = context.getService(service);
        if (!list.type().isInstance(instance)) {
          throw new MortiseException(
              "its implementation of "
                  + list.type().getName()
                  + (instance == null
                      ? " could not be created. The log has the cause."
                      : " uses a copy of that interface. Leave the interface out of the add-on."));
        }
        add(new Extension(list, bundle, instance, Optional.of(service)));
      }
      if (AddonLocations.isAddon(bundle) && !AddonBundles.isFragment(bundle)) {
        createProviders(bundle, list);
      }
    }
  }

  /** Whether a bundle has registered an extension since {@link #create} last ran. */
  boolean hasUncreated(Bundle bundle) {
    return lists.stream().anyMatch(list -> !newServicesOf(bundle, list).isEmpty());
  }

  /**
   * Gives the application the extensions of these add-ons' bundles and its own, in one step for
   * each list.
   */
  void publish(Stream<Bundle> addons) {
    if (!lists.isEmpty()) {
      List<Bundle> own =
          Stream.of(context.getBundles())
              .filter(bundle -> !AddonLocations.isAddon(bundle))
              .toList();
      own.forEach(this::create);
      synchronized (this) {
        live = Stream.concat(own.stream(), addons).collect(toSet());
        fillLists();
      }
    }
  }

  /**
   * Keeps the application from the extensions of these bundles until {@link #resume}, so that the
   * bundles can stop before their successors start.
   *
   * @return false if a call is still using one
   */
  boolean pause(Collection<Bundle> bundles) {
    synchronized (this) {
      paused = true;
      lists.stream()
          .filter(
              list ->
                  has(
                      extension ->
                          extension.list.equals(list) && bundles.contains(extension.bundle)))
          .forEach(ExtensionList::pause);
    }
    return awaitUnused(bundles);
  }

  /** Ends a {@link #pause}, if there is one. */
  synchronized void resume() {
    paused = false;
    fillLists();
  }

  /** Completes when no call in {@code use} holds a withdrawn extension of these bundles. */
  CompletableFuture<?> whenUnused(Collection<Bundle> bundles) {
    Set<Long> ids = bundles.stream().map(Bundle::getBundleId).collect(toSet());
    return ExtensionList.whenUnused(lists, ids::contains);
  }

  /** Waits a little for {@link #whenUnused}, and returns whether it has completed. */
  boolean awaitUnused(Collection<Bundle> bundles) {
    CompletableFuture<?> unused = whenUnused(bundles);
    return unused.isDone()
        || unused
            .thenApply(done -> true)
            .completeOnTimeout(false, MAX_WAIT.toMillis(), TimeUnit.MILLISECONDS)
            .join();
  }

  /** Lets go of the extensions of a bundle that is being unloaded. */
  synchronized void forget(Bundle bundle) {
    created.removeIf(extension -> extension.bundle.equals(bundle));
  }

  /**
   * The component runtime deactivates a service as soon as this returns, as when a service that it
   * needs has gone.
   */
  private void drop(ServiceReference<?> service) {
    Bundle bundle = service.getBundle();
    boolean wasListed;
    synchronized (this) {
      wasListed =
          created.removeIf(extension -> extension.service.equals(Optional.of(service)))
              && live.contains(bundle);
      fillLists();
    }
    if (wasListed) {
      var unused = awaitUnused(List.of(bundle));
    }
  }

  private void fillLists() {
    if (paused) {
      return;
    }
    for (ExtensionList list : lists) {
      List<Extension> listed =
          created.stream()
              .filter(extension -> extension.list.equals(list) && live.contains(extension.bundle))
              .sorted(ORDER)
              .toList();
      if (list.replace(
          listed.stream().map(Extension::instance).toList(),
          listed.stream().map(extension -> extension.bundle.getBundleId()).collect(toSet()))) {
        list.listeners().forEach(listener -> tell(list, listener));
      }
    }
  }

  private void tell(ExtensionList list, Runnable listener) {
    loop.execute(
        () -> {
          try {
            if (list.listeners().contains(listener)) {
              listener.run();
            }
          } catch (RuntimeException e) {
            reports.error(
                new MortiseException(
                    "A listener for " + list.type().getName() + " failed: " + e, e));
          }
        });
  }

  private void createProviders(Bundle bundle, ExtensionList list) {
    try {
      for (String provider : ServiceLoaderRegistrar.providersOf(bundle, list.type().getName())) {
        // A class may be listed as a provider and be a component as well.
        if (!has(
            extension ->
                extension.list.equals(list)
                    && extension.bundle.equals(bundle)
                    && extension.instance.getClass().getName().equals(provider))) {
          add(
              new Extension(
                  list, bundle, instantiate(bundle, provider, list.type()), Optional.empty()));
        }
      }
    } catch (IOException e) {
      throw new MortiseException(
          "its list of providers cannot be read: " + Messages.cause(e) + ".", e);
    }
  }

  private static Object instantiate(Bundle bundle, String provider, Class<?> type) {
    return ContextLoader.callWith(
        bundle.adapt(BundleWiring.class).getClassLoader(),
        () -> {
          try {
            Class<?> implementation = bundle.loadClass(provider);
            if (!type.isAssignableFrom(implementation)) {
              throw new MortiseException(
                  "its provider " + provider + " does not implement " + type.getName() + ".");
            }
            return implementation.getConstructor().newInstance();
          } catch (ClassNotFoundException e) {
            throw new MortiseException(
                "it lists the provider " + Messages.quote(provider) + ", but has no such class.",
                e);
          } catch (InvocationTargetException | LinkageError e) {
            throw new MortiseException(
                provider
                    + " could not be created: "
                    + Faults.describe(Objects.requireNonNullElse(e.getCause(), e), bundle)
                    + ".",
                e);
          } catch (ReflectiveOperationException e) {
            throw new MortiseException(
                "its provider "
                    + provider
                    + " must be a public class with a public constructor that takes nothing.",
                e);
          }
        });
  }

  private List<ServiceReference<?>> newServicesOf(Bundle bundle, ExtensionList list) {
    return servicesOf(bundle, list.type()).stream()
        // The mediator's registrar offers a provider again that is created here anyway.
        .filter(service -> service.getProperty(ServiceLoaderRegistrar.MEDIATOR) == null)
        .filter(
            service ->
                !has(
                    extension ->
                        extension.list.equals(list)
                            && extension.service.equals(Optional.of(service))))
        .toList();
  }

  private synchronized boolean has(Predicate<Extension> which) {
    return created.stream().anyMatch(which);
  }

  /** A service may have gone again while it was being created. */
  private synchronized void add(Extension extension) {
    if (extension.service.filter(service -> service.getBundle() == null).isEmpty()) {
      created.add(extension);
    }
  }

  private static List<ServiceReference<?>> servicesOf(Bundle bundle, Class<?> type) {
    return Stream.<ServiceReference<?>>of(
            Objects.requireNonNullElse(bundle.getRegisteredServices(), new ServiceReference<?>[0]))
        .filter(
            service ->
                List.of((String[]) service.getProperty(Constants.OBJECTCLASS))
                    .contains(type.getName()))
        .toList();
  }
}
