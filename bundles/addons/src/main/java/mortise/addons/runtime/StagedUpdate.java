package mortise.addons.runtime;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mortise.addons.osgi.AddonBundles;
import mortise.addons.osgi.ResolutionFailure;
import mortise.addons.profile.Installation;
import mortise.addons.profile.InstallationWithJar;
import mortise.addons.profile.Installations;
import mortise.api.addon.AddonState;
import mortise.api.context.MortiseException;
import org.osgi.framework.Bundle;

/**
 * Starts and checks new versions of some add-ons beside the running ones, together with fresh
 * copies of all add-ons that are wired to the old versions. These new bundles are the candidates.
 * Nothing that runs is touched, so abandoning the update changes nothing.
 */
public final class StagedUpdate {
  /**
   * Marks a failure in which a running add-on that was not to be updated would no longer resolve.
   */
  public static final class UnresolvedDependent extends Exception {}

  /** How the JDK and common libraries say that a port, a file or a name is taken. */
  private static final Pattern TAKEN =
      Pattern.compile(
          "BindException|UnsatisfiedLinkError|Lock|(?i:already|in use|\\block|\\bbusy|another (instance|process))");

  private final BundleSupervisor supervisor;
  private final Installations installations;
  private final Map<String, ManagedAddon> managedAddons;
  private final Map<String, LoadedAddon> candidates = new LinkedHashMap<>();
  private final List<LoadedAddon> started = new ArrayList<>();
  private final Set<String> requested = new HashSet<>();
  private final Set<ManagedAddon> dependents = new LinkedHashSet<>();
  private final Set<String> wereLive = new HashSet<>();
  private final Set<String> wereEnabled = new HashSet<>();
  private boolean collided;

  StagedUpdate(
      BundleSupervisor supervisor,
      Installations installations,
      Map<String, ManagedAddon> managedAddons) {
    this.supervisor = supervisor;
    this.installations = installations;
    this.managedAddons = managedAddons;
  }

  Collection<LoadedAddon> candidates() {
    return candidates.values();
  }

  /**
   * Whether a candidate was started. A candidate may stay unstarted if it has to wait and no
   * version of it ran before.
   */
  boolean hasStarted(LoadedAddon candidate) {
    return started.contains(candidate);
  }

  /** The loaded add-ons that the candidates are to replace. */
  List<LoadedAddon> replaced() {
    return candidates.keySet().stream()
        .map(managedAddons::get)
        .filter(Objects::nonNull)
        .flatMap(managed -> Stream.ofNullable(managed.loaded))
        .toList();
  }

  /**
   * Whether the update has failed in the new code's start, with the signs of a resource that a
   * running version may be holding.
   */
  boolean mayHaveCollided() {
    return collided && replaced().stream().anyMatch(loaded -> loaded.live);
  }

  /**
   * A new update of the same add-ons, for a second try after the running versions have been
   * stopped. It demands as much of the candidates as this one did.
   */
  StagedUpdate repetition() {
    var again = new StagedUpdate(supervisor, installations, managedAddons);
    again.wereLive.addAll(wereLive);
    again.wereEnabled.addAll(wereEnabled);
    again.dependents.addAll(dependents);
    return again;
  }

  /**
   * Loads, starts and checks the candidates. If one fails, all are unloaded, and this throws with
   * the cause.
   */
  void run(List<InstallationWithJar> batch) throws IOException {
    batch.forEach(withJar -> requested.add(withJar.id()));
    for (ManagedAddon managed : managedAddons.values()) {
      if (managed.isLive()) {
        wereLive.add(managed.id());
      }
      if (managed.state == AddonState.ENABLED) {
        wereEnabled.add(managed.id());
      }
    }
    try {
      for (InstallationWithJar withJar : batch) {
        add(withJar);
      }
      dependents.addAll(affected());
      for (ManagedAddon managed : dependents) {
        add(installations.load(managed.installation));
      }
      supervisor.bundles.runWithReplacedHidden(
          bundlesOf(candidates()), bundlesOf(replaced()), this::startAndCheck);
    } catch (IOException | RuntimeException e) {
      supervisor.unload(candidates());
      throw e;
    }
  }

  private void add(InstallationWithJar withJar) throws IOException {
    try {
      candidates.put(withJar.id(), supervisor.load(withJar));
    } catch (MortiseException e) {
      throw new MortiseException(causeNaming(withJar.installation(), e.getMessage()), e);
    }
  }

  private List<ManagedAddon> affected() {
    var roots = new ArrayList<>(replaced());
    for (ManagedAddon managed : managedAddons.values()) {
      LoadedAddon loaded = managed.loaded;
      if (loaded != null
          && loaded.hasBundle()
          && candidates().stream()
              .anyMatch(candidate -> AddonBundles.wouldUse(loaded.bundle(), candidate.bundle()))) {
        roots.add(loaded);
      }
    }
    Collection<Bundle> closure = supervisor.bundles.withDependents(bundlesOf(roots));
    return managedAddons.values().stream()
        .filter(
            managed ->
                managed.loaded != null
                    && managed.loaded.installedBundle().anyMatch(closure::contains)
                    && !candidates.containsKey(managed.id()))
        .toList();
  }

  private void startAndCheck() {
    for (LoadedAddon candidate : candidates()) {
      Optional<ResolutionFailure> failure = supervisor.bundles.resolve(candidate.bundle());
      if (failure.isEmpty()) {
        started.add(candidate);
      } else if (failure.get().inHost() || wereLive.contains(candidate.id())) {
        String reason = causeNaming(candidate.installation, failure.get().reason());
        throw requested.contains(candidate.id())
            ? new MortiseException(reason)
            : new MortiseException(reason, new UnresolvedDependent());
      }
    }
    // Libraries come first, since their activators may prepare what the add-ons use.
    started.sort(
        Comparator.comparing(candidate -> !candidate.installation.description().library()));
    try {
      forEachStarted(supervisor::start);
      forEachStarted(supervisor::createComponents);
    } catch (MortiseException e) {
      collided = TAKEN.matcher(e.getMessage()).find();
      throw e;
    }
    supervisor.checkContributions(started);
    forEachStarted(
        candidate ->
            supervisor
                .components
                .unsatisfied(candidate.bundle())
                .filter(reason -> wereEnabled.contains(candidate.id()))
                .ifPresent(
                    reason -> {
                      throw new MortiseException(reason);
                    }));
  }

  private void forEachStarted(Consumer<LoadedAddon> step) {
    for (LoadedAddon candidate : started) {
      try {
        step.accept(candidate);
      } catch (MortiseException e) {
        throw new MortiseException(causeNaming(candidate.installation, e.getMessage()), e);
      }
    }
  }

  /** Adds an add-on's id to a cause, unless the update was requested for that add-on alone. */
  private String causeNaming(Installation addon, String rest) {
    if (requested.equals(Set.of(addon.id()))) {
      return rest;
    }
    return rest.startsWith("it ")
        ? addon.id() + rest.substring(2)
        : "in " + addon.id() + ", " + rest;
  }

  private static List<Bundle> bundlesOf(Collection<LoadedAddon> loadedAddons) {
    return loadedAddons.stream().flatMap(LoadedAddon::installedBundle).toList();
  }
}
