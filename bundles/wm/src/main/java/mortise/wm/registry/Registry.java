package mortise.wm.registry;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.net.URL;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import mortise.api.addon.AddonPreferences;
import mortise.api.context.MortiseException;
import mortise.api.operator.Operator;
import mortise.api.property.PropertyGroup;
import mortise.base.Messages;
import mortise.data.property.Schema;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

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
  private final ContributionTracker tracker;

  /** The owners of admitted add-ons and of built-in bundles, by their bundles' locations. */
  private final Map<String, Owner> admitted = new ConcurrentHashMap<>();

  private final Map<String, Owner> builtIn = new HashMap<>();
  private final Map<String, Owner> running = new HashMap<>();
  private final AtomicLong generation = new AtomicLong();

  /** Whether the services of a live bundle have changed since the index was made. */
  private volatile boolean stale = true;

  private final List<Consumer<Owner>> withdrawalListeners = new CopyOnWriteArrayList<>();
  private ContributionIndex index = new ContributionIndex();
  private Set<String> heldBack = Set.of();

  public Registry(BundleContext context, Consumer<MortiseException> errors) {
    this.context = context;
    this.errors = errors;
    this.tracker = new ContributionTracker(context);
  }

  /** Starts following services. The listener is told of each change, on the thread that made it. */
  public void open(Runnable listener) {
    tracker.open(
        location -> {
          if (!location.startsWith(Owner.ADDON_LOCATION) || admitted.containsKey(location)) {
            invalidate();
            listener.run();
          }
        });
  }

  public void close() {
    tracker.close();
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

  /** The properties that an operator, a group or an add-on's preferences declare. */
  public Schema schemaOf(Contribution<?> contribution) {
    return contribution.declaration(
        Schema.class,
        service -> {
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
    withdrawalListeners.add(listener);
  }

  /** The owner of what the host does by itself. */
  public Owner kernel() {
    return requireNonNull(ownerAt(context.getBundle().getLocation()));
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
  public List<Contribution<?>> checkCanGoLive(List<Owner> owners) {
    var own = new ArrayList<Contribution<?>>();
    var ids = new HashSet<String>();
    for (Owner owner : owners) {
      own.addAll(offeredBy(owner));
      ids.add(owner.id());
    }
    var together = new ContributionIndex();
    together.add(own);
    for (Contribution<?> contribution : own) {
      String reason =
          index().objectionTo(contribution, ids).orElse(together.refused().get(contribution));
      if (reason != null) {
        throw new MortiseException(reason + ".");
      }
    }
    return own;
  }

  /**
   * Takes the services that an add-on will have, so that its bundle is not needed until one is
   * used. Any thread may call it.
   */
  public void expect(Owner owner, String symbolicName, List<Map<String, Object>> services) {
    tracker.expect(owner.location(), symbolicName, services);
  }

  /** Drops what was expected of an add-on that has ended. Any thread may call it. */
  public void forget(Owner owner) {
    tracker.forget(owner.location());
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
    return Optional.ofNullable(running.get(addon)).map(owner -> owner.bundle().getEntry(path));
  }

  /** Makes a bundle's contributions live, and in the same step drops its add-on's earlier ones. */
  public void admit(Owner owner) {
    withdraw(owner.id());
    admitted.put(owner.location(), owner);
    running.put(owner.id(), owner);
    if (!stale) {
      index.add(offeredBy(owner));
    }
    if (!index.refused().isEmpty()) {
      stale = true;
    }
    generation.incrementAndGet();
  }

  /** Drops an add-on's contributions. None of them is called again. */
  public void withdraw(String addon) {
    Owner owner = running.get(addon);
    if (owner != null) {
      dismiss(owner);
      running.remove(addon);
      admitted.remove(owner.location());
      index.remove(tracker.at(owner.location()));
      // An outdated index would keep the add-on's classes alive until the next look-up.
      if (stale || !index.refused().isEmpty()) {
        index = new ContributionIndex();
        stale = true;
      }
      generation.incrementAndGet();
    }
  }

  /** Drops the contributions of these built-in bundles, and brings back those of all others. */
  public void holdBack(Set<Bundle> off) {
    Set<String> locations = off.stream().map(Bundle::getLocation).collect(toSet());
    for (String location : locations) {
      Owner owner = builtIn.get(location);
      if (owner != null) {
        dismiss(owner);
        builtIn.remove(location);
      }
    }
    heldBack = locations;
    invalidate();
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
    var all = new ContributionIndex();
    all.add(live);
    String reason = all.refused().get(contribution);
    if (reason != null) {
      throw new MortiseException(reason + ".");
    }
    return contribution;
  }

  private void dismiss(Owner owner) {
    withdrawalListeners.forEach(listener -> listener.accept(owner));
    owner.withdraw();
  }

  private void invalidate() {
    stale = true;
    generation.incrementAndGet();
  }

  private ContributionIndex index() {
    if (stale) {
      stale = false;
      index = new ContributionIndex();
      index.add(live());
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
    for (String location : tracker.locations()) {
      Owner owner = ownerAt(location);
      if (owner != null) {
        live.addAll(offeredBy(owner));
      }
    }
    live.sort(Comparator.comparingLong(Contribution::serial));
    return live;
  }

  private List<Contribution<?>> offeredBy(Owner owner) {
    List<Contribution<?>> own = tracker.at(owner.location());
    for (Contribution<?> contribution : own) {
      contribution.ownedBy(owner);
    }
    return own;
  }

  private @Nullable Owner ownerAt(String location) {
    return location.startsWith(Owner.ADDON_LOCATION) || heldBack.contains(location)
        ? admitted.get(location)
        : builtIn.computeIfAbsent(
            location,
            first ->
                Optional.ofNullable(context.getBundle(location))
                    .map(Owner::ofBuiltIn)
                    .orElse(null));
  }
}
