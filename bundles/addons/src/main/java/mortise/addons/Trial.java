package mortise.addons;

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
import mortise.addons.osgi.Shortfall;
import mortise.addons.profile.Installation;
import mortise.addons.profile.Installations;
import mortise.addons.profile.Parcel;
import mortise.api.addon.AddonState;
import mortise.api.context.MortiseException;
import org.osgi.framework.Bundle;

/**
 * New versions of some add-ons, and fresh copies of all that are wired to the old ones, started and
 * checked beside what runs. Nothing that runs is touched, so giving up changes nothing.
 */
final class Trial {
  /** The cause of a failure in which an add-on that runs would not resolve any more. */
  static final class Stranded extends Exception {}

  private final Supervisor supervisor;
  private final Installations installations;
  private final Map<String, Slot> slots;
  private final Map<String, Life> candidates = new LinkedHashMap<>();
  private final List<Life> started = new ArrayList<>();
  private final Set<String> asked = new HashSet<>();

  Trial(Supervisor supervisor, Installations installations, Map<String, Slot> slots) {
    this.supervisor = supervisor;
    this.installations = installations;
    this.slots = slots;
  }

  Collection<Life> candidates() {
    return candidates.values();
  }

  /** A candidate need not start if it has to wait and nothing of it ran before. */
  boolean hasStarted(Life candidate) {
    return started.contains(candidate);
  }

  /** The lives that the candidates are to replace. */
  List<Life> replaced() {
    return candidates.keySet().stream()
        .map(slots::get)
        .filter(Objects::nonNull)
        .flatMap(slot -> Stream.ofNullable(slot.life))
        .toList();
  }

  /**
   * Throws, with the rest of a sentence, unless all is well. Either way the candidates are then the
   * caller's to end.
   */
  void run(List<Parcel> parcels) throws IOException {
    parcels.forEach(parcel -> asked.add(parcel.id()));
    for (Parcel parcel : parcels) {
      add(parcel);
    }
    for (Slot slot : affected()) {
      add(installations.load(slot.installation));
    }
    supervisor.bundles.trying(bundlesOf(candidates()), bundlesOf(replaced()), this::tryOut);
  }

  private void add(Parcel parcel) throws IOException {
    try {
      candidates.put(parcel.id(), supervisor.begin(parcel));
    } catch (MortiseException e) {
      throw new MortiseException(about(parcel.installation(), e.getMessage()), e);
    }
  }

  private List<Slot> affected() {
    var roots = new ArrayList<>(replaced());
    for (Slot slot : slots.values()) {
      Life life = slot.life;
      if (life != null
          && !life.solitary
          && candidates().stream()
              .anyMatch(candidate -> AddonBundles.wouldUse(life.bundle(), candidate.bundle()))) {
        roots.add(life);
      }
    }
    Collection<Bundle> closure = supervisor.bundles.withDependents(bundlesOf(roots));
    return slots.values().stream()
        .filter(
            slot ->
                slot.life != null
                    && slot.life.awake().anyMatch(closure::contains)
                    && !candidates.containsKey(slot.id()))
        .toList();
  }

  private void tryOut() {
    for (Life candidate : candidates()) {
      Optional<Shortfall> shortfall = supervisor.bundles.resolve(candidate.bundle());
      if (shortfall.isEmpty()) {
        started.add(candidate);
      } else if (shortfall.get().inHost() || before(candidate, Slot::isLive)) {
        String reason = about(candidate.installation, shortfall.get().reason());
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
                .filter(reason -> before(candidate, slot -> slot.state == AddonState.ENABLED))
                .ifPresent(
                    reason -> {
                      throw new MortiseException(reason);
                    }));
  }

  private void forEachStarted(Consumer<Life> step) {
    for (Life candidate : started) {
      try {
        step.accept(candidate);
      } catch (MortiseException e) {
        throw new MortiseException(about(candidate.installation, e.getMessage()), e);
      }
    }
  }

  private boolean before(Life candidate, Predicate<Slot> question) {
    return Optional.ofNullable(slots.get(candidate.id())).filter(question).isPresent();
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

  private static List<Bundle> bundlesOf(Collection<Life> lives) {
    return lives.stream().flatMap(Life::awake).toList();
  }
}
