package mortise.addons.runtime;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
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

  private final BundleSupervisor supervisor;
  private final Installations installations;
  private final Map<String, ManagedAddon> managedAddons;
  private final Map<String, LoadedAddon> candidates = new LinkedHashMap<>();
  private final List<LoadedAddon> started = new ArrayList<>();
  private final Set<String> requested = new HashSet<>();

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
   * Loads, starts and checks the candidates, and throws with the cause if one fails. In either case
   * the caller is responsible for unloading the candidates.
   */
  void run(List<InstallationWithJar> batch) throws IOException {
    batch.forEach(withJar -> requested.add(withJar.id()));
    for (InstallationWithJar withJar : batch) {
      add(withJar);
    }
    for (ManagedAddon managed : affected()) {
      add(installations.load(managed.installation));
    }
    supervisor.bundles.runWithReplacedHidden(
        bundlesOf(candidates()), bundlesOf(replaced()), this::startAndCheck);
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
          && !loaded.isolated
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
      } else if (failure.get().inHost() || presentVersionIs(candidate, ManagedAddon::isLive)) {
        String reason = causeNaming(candidate.installation, failure.get().reason());
        throw requested.contains(candidate.id())
            ? new MortiseException(reason)
            : new MortiseException(reason, new UnresolvedDependent());
      }
    }
    forEachStarted(supervisor::start);
    forEachStarted(supervisor::createComponents);
    supervisor.checkContributions(started);
    forEachStarted(
        candidate ->
            supervisor
                .components
                .unsatisfied(candidate.bundle())
                .filter(
                    reason ->
                        presentVersionIs(candidate, managed -> managed.state == AddonState.ENABLED))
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

  private boolean presentVersionIs(LoadedAddon candidate, Predicate<ManagedAddon> question) {
    return Optional.ofNullable(managedAddons.get(candidate.id())).filter(question).isPresent();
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
