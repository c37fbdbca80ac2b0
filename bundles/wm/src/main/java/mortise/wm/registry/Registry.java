package mortise.wm.registry;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.net.URL;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mortise.api.addon.AddonPreferences;
import mortise.api.context.MortiseException;
import mortise.api.operator.Operator;
import mortise.api.property.PropertyGroup;
import mortise.api.ui.ListRows;
import mortise.base.Messages;
import mortise.data.Schema;
import mortise.wm.layout.ListStates;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Filter;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;

/**
 * The whiteboard: follows the service registry and shows the main loop what is live.
 *
 * <p>A built-in bundle's services are live as they appear. An add-on's are held back until it is
 * admitted, so a new version can be started and checked beside the old one and take over in one
 * step.
 */
public final class Registry {
  private final BundleContext context;
  private final Consumer<MortiseException> errors;
  private final Set<Contribution<?>> offered = ConcurrentHashMap.newKeySet();
  private final Map<Bundle, Owner> admitted = new HashMap<>();
  private final AtomicLong generation = new AtomicLong();
  private final List<ServiceTracker<?, ?>> trackers = new ArrayList<>();
  private final Map<Bundle, Owner> builtIn = new HashMap<>();
  private final List<Consumer<Owner>> farewells = new ArrayList<>();
  private Index index = new Index(List.of());
  private long indexed;

  private Set<Bundle> heldBack = Set.of();

  public Registry(BundleContext context, Consumer<MortiseException> errors) {
    this.context = context;
    this.errors = errors;
  }

  /** Starts following services. The listener is told of each change, on the thread that made it. */
  public void open(Runnable listener) {
    for (Role<?> role : Role.ALL) {
      track(
          role,
          () -> {
            generation.incrementAndGet();
            listener.run();
          });
    }
  }

  public void close() {
    trackers.forEach(ServiceTracker::close);
  }

  /** Differs whenever what is live does. */
  public long generation() {
    return generation.get();
  }

  public <T> List<Contribution<T>> all(Role<T> role) {
    return index().all(role);
  }

  /** The contribution with an id; for preferences, the add-on's id. */
  public <T> Optional<Contribution<T>> find(Role<T> role, String id) {
    return index().find(role, id);
  }

  /** Like {@link #find}, but an unknown id is an error that offers the nearest one. */
  public <T> Contribution<T> require(Role<T> role, String id) {
    return find(role, id)
        .orElseThrow(
            () ->
                new MortiseException(
                    "There is no "
                        + role.noun
                        + " "
                        + Messages.quote(id)
                        + "."
                        + Messages.suggest(id, all(role).stream().map(Contribution::id).toList())));
  }

  /** The groups that are attached to an owner, by id. */
  public Map<String, Supplier<Schema>> groupsOn(String owner) {
    return index().groupsOn(owner, this::schemaOf);
  }

  /** The properties of an operator, a group, preferences or a list. */
  public Schema schemaOf(Contribution<?> contribution) {
    return contribution.declaration(
        Schema.class,
        service -> {
          if (service instanceof ListRows rows && contribution.role().equals(Role.LIST)) {
            return ListStates.schemaWith(rows.settings(), contribution);
          }
          if (service instanceof PropertyGroup group && contribution.role().equals(Role.GROUP)) {
            return Schema.of(group.properties(), contribution, group.version(), group::migrate);
          }
          return service instanceof AddonPreferences settings
                  && contribution.role().equals(Role.PREFERENCES)
              ? Schema.of(
                  settings.properties(), contribution, settings.version(), settings::migrate)
              : Schema.of(((Operator) service).properties(), contribution);
        });
  }

  /**
   * Adds to what is told of an add-on just before it is withdrawn, while its code may still run.
   */
  public void beforeWithdrawal(Consumer<Owner> listener) {
    farewells.add(listener);
  }

  /** The owner of what the host does by itself. */
  public Owner kernel() {
    return builtIn.computeIfAbsent(context.getBundle(), Owner::ofBuiltIn);
  }

  /** The editor that the main window starts with; empty if there is none. */
  public String mainEditor() {
    return all(Role.EDITOR).stream()
        .filter(editor -> editor.flag("main"))
        .map(Contribution::id)
        .findFirst()
        .orElse("");
  }

  /**
   * Checks that some add-ons' contributions could be live together, in place of their present ones.
   *
   * @return the contributions, which stay held back
   * @throws MortiseException for a clash of ids or a flawed description
   */
  public List<Contribution<?>> vet(List<Owner> owners) {
    var own = new ArrayList<Contribution<?>>();
    for (Owner owner : owners) {
      offered.stream()
          .filter(item -> item.bundle().equals(owner.bundle()))
          .sorted(Comparator.comparingLong(Contribution::serial))
          .forEach(
              item -> {
                item.ownedBy(owner);
                own.add(item);
              });
    }
    Set<String> ids = owners.stream().map(Owner::id).collect(toSet());
    Stream<Contribution<?>> others =
        live().stream().filter(item -> !ids.contains(item.owner().id()));
    Map<Contribution<?>, String> refused =
        new Index(Stream.concat(others, own.stream()).toList()).refused();
    for (Contribution<?> contribution : own) {
      String reason = refused.get(contribution);
      if (reason != null) {
        throw new MortiseException(reason + ".");
      }
    }
    return own;
  }

  /** An add-on's live contributions, by role. */
  public List<Contribution<?>> of(String addon) {
    return Role.ALL.stream()
        .<Contribution<?>>flatMap(role -> all(role).stream())
        .filter(item -> item.owner().id().equals(addon))
        .toList();
  }

  /** A file in a running add-on. */
  public Optional<URL> resource(String addon, String path) {
    return admitted.values().stream()
        .filter(owner -> owner.id().equals(addon))
        .findFirst()
        .map(owner -> owner.bundle().getEntry(path));
  }

  /** Makes a bundle's contributions live, and in the same step drops its add-on's earlier ones. */
  public void admit(Owner owner) {
    withdraw(owner.id());
    admitted.put(owner.bundle(), owner);
    generation.incrementAndGet();
  }

  /** Drops an add-on's contributions. None of them is called again. */
  public void withdraw(String addon) {
    for (Owner owner :
        admitted.values().stream().filter(running -> running.id().equals(addon)).toList()) {
      dismiss(owner);
      admitted.remove(owner.bundle());
    }
    // The old index would keep the add-on's classes alive until the next look-up.
    index = new Index(List.of());

    generation.incrementAndGet();
  }

  /** Drops the contributions of these built-in bundles, and brings back those of all others. */
  public void holdBack(Set<Bundle> off) {
    for (Bundle bundle : off) {
      Owner owner = builtIn.get(bundle);
      if (owner != null) {
        dismiss(owner);
        builtIn.remove(bundle);
      }
    }
    heldBack = off;
    generation.incrementAndGet();
  }

  /** Reports a fault in code that runs again and again, the first time that it happens. */
  public void reportOnce(Contribution<?> contribution, MortiseException fault) {
    Throwable cause = Objects.requireNonNullElse(fault.getCause(), fault);
    if (contribution.isNews(cause.getClass().getName())) {
      errors.accept(fault);
    }
  }

  /** The contribution of a service that was just registered, unless it cannot be live. */
  Contribution<?> requireSound(ServiceReference<?> service) {
    List<Contribution<?>> live = live();
    Contribution<?> contribution =
        live.stream().filter(item -> item.is(service)).findFirst().orElseThrow();
    String reason = new Index(live).refused().get(contribution);
    if (reason != null) {
      throw new MortiseException(reason + ".");
    }
    return contribution;
  }

  private void dismiss(Owner owner) {
    farewells.forEach(listener -> listener.accept(owner));
    owner.withdraw();
  }

  private Index index() {
    long present = generation.get();
    if (indexed != present) {
      indexed = present;

      index = new Index(live());
      index
          .refused()
          .forEach(
              (contribution, reason) ->
                  reportOnce(
                      contribution,
                      new MortiseException(
                          "Part of " + contribution.owner() + " was left out: " + reason + ".")));
    }
    return index;
  }

  private List<Contribution<?>> live() {
    var live = new ArrayList<Contribution<?>>();
    var owners = new HashMap<Bundle, Owner>();
    for (Contribution<?> contribution : offered) {
      Owner owner = owners.computeIfAbsent(contribution.bundle(), this::ownerOf);
      if (owner != null) {
        contribution.ownedBy(owner);
        live.add(contribution);
      }
    }
    live.sort(Comparator.comparingLong(Contribution::serial));
    return live;
  }

  private @Nullable Owner ownerOf(Bundle bundle) {
    return Owner.isAddon(bundle) || heldBack.contains(bundle)
        ? admitted.get(bundle)
        : builtIn.computeIfAbsent(bundle, Owner::ofBuiltIn);
  }

  private static Filter filterOf(Role<?> role) {
    try {
      return FrameworkUtil.createFilter(
          role.interfaces().stream()
              .map(name -> "(objectClass=" + name + ")")
              .collect(joining("", "(|", ")")));
    } catch (InvalidSyntaxException e) {
      throw new AssertionError(e);
    }
  }

  private <T> void track(Role<T> role, Runnable changed) {
    var tracker =
        new ServiceTracker<T, Contribution<T>>(context, filterOf(role), null) {
          @Override
          public @Nullable Contribution<T> addingService(ServiceReference<T> reference) {
            Bundle bundle = reference.getBundle();
            if (bundle == null) {
              return null;
            }
            var contribution = new Contribution<>(role, reference, bundle, context);
            offered.add(contribution);
            changed.run();
            return contribution;
          }

          @Override
          public void modifiedService(ServiceReference<T> reference, Contribution<T> contribution) {
            changed.run();
          }

          @Override
          public void removedService(ServiceReference<T> reference, Contribution<T> contribution) {
            offered.remove(contribution);
            changed.run();
          }
        };
    trackers.add(tracker);
    tracker.open();
  }
}
