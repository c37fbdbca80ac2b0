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
import mortise.api.ui.Tool;
import mortise.base.AddonLocations;
import mortise.base.Messages;
import mortise.conventions.DeclaredProperties;
import mortise.data.property.Schema;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/**
 * Tracks the contributions in the OSGi service registry, and tells the main loop which are live.
 *
 * <p>A built-in bundle's services are live as they appear. An add-on's are held back until it is
 * admitted, so a new version can be started and checked beside the old one and take over in one
 * step.
 */
public final class Registry {
  private final BundleContext context;
  private final Consumer<MortiseException> errors;
  private final ContributionTracker tracker;
  private final CallMonitor monitor;
  private final Translations translations;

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

  public Registry(
      BundleContext context,
      OnDemandComponents components,
      CallMonitor monitor,
      Consumer<MortiseException> errors) {
    this.monitor = monitor;
    this.context = context;
    this.errors = errors;
    this.translations = new Translations(context);
    this.tracker = new ContributionTracker(context, components);
  }

  /**
   * Starts tracking services. The listener is called for each change, on the thread that made the
   * change.
   */
  public void open(Runnable listener) {
    tracker.open(
        location -> {
          if (!AddonLocations.isAddon(location) || admitted.containsKey(location)) {
            invalidate();
            listener.run();
          }
        });
  }

  public void close() {
    tracker.close();
  }

  /** The monitor that each {@link Owner} reports its calls to. */
  public CallMonitor monitor() {
    return monitor;
  }

  public Translations translations() {
    return translations;
  }

  /** Returns a number that changes whenever the live contributions change. */
  public long generation() {
    return generation.get();
  }

  public <T> List<Contribution<T>> all(Role<T> role) {
    return index().all(role);
  }

  /**
   * Returns those of {@link #all} for which an element of the role's annotation has a value, alone
   * or in an array. The value must not be empty. The time does not grow with the other
   * contributions.
   */
  public <T> List<Contribution<T>> having(Role<T> role, String element, String value) {
    return index().having(role, element, value);
  }

  /** Finds a contribution by its id. Preferences are found by their add-on's id. */
  public <T> Optional<Contribution<T>> find(Role<T> role, String id) {
    return index().find(role, id);
  }

  /**
   * Like {@link #find}, but throws for an unknown id, with a message that suggests the nearest one.
   */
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

  /** The properties that an operator, a group, a tool or an add-on's preferences declare. */
  public Schema schemaOf(Contribution<?> contribution) {
    return contribution.declaration(
        Schema.class,
        service -> {
          if (service instanceof Tool tool && contribution.role().equals(Role.TOOL)) {
            return Schema.of(DeclaredProperties.of(tool, tool.settings()), contribution);
          }
          if (service instanceof PropertyGroup group && contribution.role().equals(Role.GROUP)) {
            return Schema.of(
                DeclaredProperties.of(group, group.properties()),
                contribution,
                group.version(),
                group::migrate);
          }
          return service instanceof AddonPreferences settings
                  && contribution.role().equals(Role.PREFERENCES)
              ? Schema.of(
                  DeclaredProperties.of(settings, settings.properties()),
                  contribution,
                  settings.version(),
                  settings::migrate)
              : Schema.of(
                  DeclaredProperties.of(service, ((Operator) service).properties()), contribution);
        });
  }

  /**
   * Adds a listener that is called just before an owner is withdrawn, while the owner's code may
   * still run.
   */
  public void beforeWithdrawal(Consumer<Owner> listener) {
    withdrawalListeners.add(listener);
  }

  /** Returns the owner of the kernel's own contributions. */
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
   * Checks that the contributions of these owners could all be live together, in place of those of
   * the same add-ons' running versions.
   *
   * @return the contributions, which stay held back
   * @throws MortiseException if ids clash or a contribution's annotation is invalid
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
          index().clashOf(contribution, ids).orElse(together.refused().get(contribution));
      if (reason != null) {
        throw new MortiseException(reason + ".");
      }
    }
    return own;
  }

  /**
   * Announces the services that an add-on will register, so that its bundle need not be installed
   * until one is used. Any thread may call this.
   */
  public void expect(Owner owner, String symbolicName, List<Map<String, Object>> services) {
    tracker.expect(owner.location(), symbolicName, services);
  }

  /** Undoes {@link #expect} for an add-on that has stopped. Any thread may call this. */
  public void forget(Owner owner) {
    tracker.forget(owner.location());
  }

  /** Returns an add-on's live contributions, ordered by role. */
  public List<Contribution<?>> of(String addon) {
    return Role.ALL.stream()
        .<Contribution<?>>flatMap(role -> all(role).stream())
        .filter(item -> item.owner().id().equals(addon))
        .toList();
  }

  /** Finds a file in the bundle of a running add-on. */
  public Optional<URL> resource(String addon, String path) {
    return Optional.ofNullable(running.get(addon)).map(owner -> owner.bundle().getEntry(path));
  }

  /** Finds a file in an owner's bundle. The application's files are on its class path. */
  public Optional<URL> resource(Owner owner, String path) {
    return Optional.ofNullable(owner.bundle().getResource(path.replaceFirst("^/", "")));
  }

  /**
   * Makes an owner's contributions live. Those of the add-on's previous version are withdrawn in
   * the same step.
   */
  public void admit(Owner owner) {
    withdraw(owner.id());
    admitted.put(owner.location(), owner.translatedBy(translations));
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
      notifyAndWithdraw(owner);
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

  /**
   * Withdraws the contributions of these built-in bundles, and restores those of all other built-in
   * bundles.
   */
  public void holdBack(Set<Bundle> off) {
    Set<String> locations = off.stream().map(Bundle::getLocation).collect(toSet());
    for (String location : locations) {
      Owner owner = builtIn.get(location);
      if (owner != null) {
        notifyAndWithdraw(owner);
        builtIn.remove(location);
      }
    }
    heldBack = locations;
    invalidate();
  }

  /**
   * Reports a failure in code that runs repeatedly, such as a poll. Each type of exception is
   * reported once for each contribution.
   */
  public void reportOnce(Contribution<?> contribution, MortiseException fault) {
    Throwable cause = Objects.requireNonNullElse(fault.getCause(), fault);
    if (contribution.isFirstReportOf(cause.getClass().getName())) {
      errors.accept(fault);
    }
  }

  /**
   * Returns the contribution of a service that was just registered, or throws if it cannot be live.
   */
  Contribution<?> requireValid(ServiceReference<?> service) {
    List<Contribution<?>> live = live();
    Contribution<?> contribution =
        live.stream().filter(item -> item.hasService(service)).findFirst().orElseThrow();
    var all = new ContributionIndex();
    all.add(live);
    String reason = all.refused().get(contribution);
    if (reason != null) {
      throw new MortiseException(reason + ".");
    }
    return contribution;
  }

  private void notifyAndWithdraw(Owner owner) {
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
      contribution.setOwner(owner);
    }
    return own;
  }

  private @Nullable Owner ownerAt(String location) {
    return AddonLocations.isAddon(location) || heldBack.contains(location)
        ? admitted.get(location)
        : builtIn.computeIfAbsent(
            location,
            first ->
                Optional.ofNullable(context.getBundle(location))
                    .map(
                        bundle ->
                            Owner.ofBuiltIn(bundle, context, monitor).translatedBy(translations))
                    .orElse(null));
  }
}
