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
 * New versions of some add-ons, and fresh copies of all that are wired to the old ones, started and
 * checked beside what runs. Nothing that runs is touched, so giving up changes nothing.
 */
public final class StagedUpdate {
  /** The cause of a failure in which an add-on that runs would not resolve any more. */
  public static final class Stranded extends Exception {}

  private final BundleSupervisor supervisor;
  private final Installations installations;
  private final Map<String, ManagedAddon> managedAddons;
  private final Map<String, LoadedAddon> candidates = new LinkedHashMap<>();
  private final List<LoadedAddon> started = new ArrayList<>();
  private final Set<String> asked = new HashSet<>();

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

  /** A candidate need not start if it has to wait and nothing of it ran before. */
  boolean hasStarted(LoadedAddon candidate) {
    return started.contains(candidate);
  }

  /** The lives that the candidates are to replace. */
  List<LoadedAddon> replaced() {
    return candidates.keySet().stream()
        .map(managedAddons::get)
        .filter(Objects::nonNull)
        .flatMap(managed -> Stream.ofNullable(managed.loaded))
        .toList();
  }

  /**
   * Throws, with the rest of a sentence, unless all is well. Either way the candidates are then the
   * caller's to end.
   */
  void run(List<InstallationWithJar> batch) throws IOException {
    batch.forEach(withJar -> asked.add(withJar.id()));
    for (InstallationWithJar withJar : batch) {
      add(withJar);
    }
    for (ManagedAddon managed : affected()) {
      add(installations.load(managed.installation));
    }
    supervisor.bundles.trying(bundlesOf(candidates()), bundlesOf(replaced()), this::tryOut);
  }

  private void add(InstallationWithJar withJar) throws IOException {
    try {
      candidates.put(withJar.id(), supervisor.begin(withJar));
    } catch (MortiseException e) {
      throw new MortiseException(about(withJar.installation(), e.getMessage()), e);
    }
  }

  private List<ManagedAddon> affected() {
    var roots = new ArrayList<>(replaced());
    for (ManagedAddon managed : managedAddons.values()) {
      LoadedAddon loaded = managed.loaded;
      if (loaded != null
          && !loaded.solitary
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
                    && managed.loaded.awake().anyMatch(closure::contains)
                    && !candidates.containsKey(managed.id()))
        .toList();
  }

  private void tryOut() {
    for (LoadedAddon candidate : candidates()) {
      Optional<ResolutionFailure> failure = supervisor.bundles.resolve(candidate.bundle());
      if (failure.isEmpty()) {
        started.add(candidate);
      } else if (failure.get().inHost() || before(candidate, ManagedAddon::isLive)) {
        String reason = about(candidate.installation, failure.get().reason());
        throw asked.contains(candidate.id())
            ? new MortiseException(reason)
            : new MortiseException(reason, new Stranded());
      }
    }
    forEachStarted(supervisor::start);
    forEachStarted(supervisor::create);
    supervisor.check(started);
    forEachStarted(
        candidate ->
            supervisor
                .components
                .unsatisfied(candidate.bundle())
                .filter(reason -> before(candidate, managed -> managed.state == AddonState.ENABLED))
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
        throw new MortiseException(about(candidate.installation, e.getMessage()), e);
      }
    }
  }

  private boolean before(LoadedAddon candidate, Predicate<ManagedAddon> question) {
    return Optional.ofNullable(managedAddons.get(candidate.id())).filter(question).isPresent();
  }

  /** Names the add-on, unless the sentence is about it alone. */
  private String about(Installation addon, String rest) {
    if (asked.equals(Set.of(addon.id()))) {
      return rest;
    }
    return rest.startsWith("it ")
        ? addon.id() + rest.substring(2)
        : "in " + addon.id() + ", " + rest;
  }

  private static List<Bundle> bundlesOf(Collection<LoadedAddon> loadedAddons) {
    return loadedAddons.stream().flatMap(LoadedAddon::awake).toList();
  }
}
