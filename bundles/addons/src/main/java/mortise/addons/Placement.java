package mortise.addons;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mortise.addons.profile.Installation;
import mortise.addons.profile.Parcel;
import mortise.addons.source.Build;
import mortise.addons.source.Description;
import mortise.api.context.MortiseException;

/**
 * Decides which installed add-on a build replaces. An add-on has one version. A library replaces
 * only an older one of its major version, and is otherwise installed beside, so that each user
 * keeps its own.
 */
final class Placement {
  /**
   * A build to install. Its test says whether it is to be enabled, given whether what it replaces
   * was.
   */
  record Arrival(Build build, Optional<Path> source, Predicate<Boolean> enabledAfter) {}

  private final Deployment deployment;
  private final Consumer<Parcel> beforeTrial;

  Placement(Deployment deployment, Consumer<Parcel> beforeTrial) {
    this.deployment = deployment;
    this.beforeTrial = beforeTrial;
  }

  /** Installs all or none. */
  List<Slot> install(List<Arrival> arrivals) throws IOException {
    List<Parcel> replacing = parcelsOf(arrivals, true);
    try {
      return put(replacing);
    } catch (MortiseException e) {
      List<Parcel> beside = parcelsOf(arrivals, false);
      if (!(e.getCause() instanceof Trial.Stranded)
          || beside.stream()
              .map(Parcel::id)
              .toList()
              .equals(replacing.stream().map(Parcel::id).toList())) {
        throw e;
      }
      return put(beside);
    }
  }

  /** The id that a build would have. */
  String idFor(Description next, Optional<Path> source) {
    return idFor(next, source, true, Set.of());
  }

  private List<Slot> put(List<Parcel> parcels) throws IOException {
    parcels.forEach(beforeTrial);
    return deployment.put(parcels);
  }

  private List<Parcel> parcelsOf(List<Arrival> arrivals, boolean mayReplace) {
    var parcels = new LinkedHashMap<String, Parcel>();
    for (Arrival arrival : arrivals) {
      String id =
          idFor(arrival.build().description(), arrival.source(), mayReplace, parcels.keySet());
      Slot present = deployment.slots().get(id);
      boolean enabled =
          arrival.enabledAfter().test(present != null && present.installation.enabled());
      if (parcels.put(id, Parcel.of(id, arrival.build(), enabled, arrival.source())) != null) {
        throw new MortiseException(
            "it has two versions of " + id + ", and only a library can have that.");
      }
    }
    return List.copyOf(parcels.values());
  }

  private String idFor(
      Description next, Optional<Path> source, boolean mayReplace, Set<String> taken) {
    List<Installation> family =
        deployment.slots().values().stream()
            .map(slot -> slot.installation)
            .filter(
                other -> other.description().id().equals(next.id()) && !taken.contains(other.id()))
            .toList();
    if (!next.library() || family.stream().anyMatch(other -> !other.description().library())) {
      return next.id();
    }
    Predicate<Installation> older =
        other ->
            mayReplace
                && other.description().major() == next.major()
                && other.description().compareVersion(next) < 0
                && other
                    .source()
                    .filter(Files::exists)
                    .filter(followed -> source.isPresent())
                    .isEmpty();
    return family.stream()
        .filter(
            other ->
                (source.isPresent() && other.source().equals(source))
                    || other.description().compareVersion(next) == 0)
        .findFirst()
        .or(
            () ->
                family.stream()
                    .filter(older)
                    .max(
                        Comparator.comparing(
                            Installation::description, Description::compareVersion)))
        .map(Installation::id)
        .orElseGet(
            () ->
                Stream.concat(
                        Stream.of("", "@" + next.major(), "@" + next.version()),
                        IntStream.iterate(2, n -> n + 1)
                            .mapToObj(n -> "@" + next.version() + "-" + n))
                    .map(ending -> next.id() + ending)
                    .filter(id -> !deployment.slots().containsKey(id) && !taken.contains(id))
                    .findFirst()
                    .orElseThrow());
  }
}
