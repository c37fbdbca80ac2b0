package mortise.addons.install;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mortise.addons.profile.Installation;
import mortise.addons.profile.InstallationWithJar;
import mortise.addons.source.AddonDescription;
import mortise.api.context.MortiseException;

/**
 * Decides which installed add-on a build replaces. An ordinary add-on has only one version. A
 * library replaces only an older library of the same major version. Otherwise it is installed
 * beside the other versions, so that each add-on keeps the version that it needs.
 */
final class ReplacementRules {
  private final Map<String, Installation> installed = new LinkedHashMap<>();

  ReplacementRules(List<Installation> installed) {
    installed.forEach(installation -> this.installed.put(installation.id(), installation));
  }

  /** The id under which a build would be installed. */
  String idFor(AddonDescription next, Optional<Path> source) {
    return idFor(next, source, true, Set.of());
  }

  /**
   * Gives each build its id and its enabled state.
   *
   * @param mayReplace whether a library may replace an older version of itself
   */
  List<InstallationWithJar> assignIds(List<InstallRequest> requests, boolean mayReplace) {
    var batch = new LinkedHashMap<String, InstallationWithJar>();
    for (InstallRequest request : requests) {
      String id =
          idFor(request.build().description(), request.source(), mayReplace, batch.keySet());
      Installation present = installed.get(id);
      boolean enabled = request.enabledAfter().test(present != null && present.enabled());
      if (batch.put(id, InstallationWithJar.of(id, request.build(), enabled, request.source()))
          != null) {
        throw new MortiseException(
            "it has two versions of " + id + ", and only a library can have that.");
      }
    }
    return List.copyOf(batch.values());
  }

  private String idFor(
      AddonDescription next, Optional<Path> source, boolean mayReplace, Set<String> taken) {
    List<Installation> versions =
        installed.values().stream()
            .filter(
                other -> other.description().id().equals(next.id()) && !taken.contains(other.id()))
            .toList();
    if (!next.library() || versions.stream().anyMatch(other -> !other.description().library())) {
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
                    .filter(linked -> source.isPresent())
                    .isEmpty();
    return versions.stream()
        .filter(
            other ->
                (source.isPresent() && other.source().equals(source))
                    || other.description().compareVersion(next) == 0)
        .findFirst()
        .or(
            () ->
                versions.stream()
                    .filter(older)
                    .max(
                        Comparator.comparing(
                            Installation::description, AddonDescription::compareVersion)))
        .map(Installation::id)
        .orElseGet(
            () ->
                Stream.concat(
                        Stream.of("", "@" + next.major(), "@" + next.version()),
                        IntStream.iterate(2, n -> n + 1)
                            .mapToObj(n -> "@" + next.version() + "-" + n))
                    .map(ending -> next.id() + ending)
                    .filter(id -> !installed.containsKey(id) && !taken.contains(id))
                    .findFirst()
                    .orElseThrow());
  }
}
