package mortise.addons.profile;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mortise.addons.source.AddonDescription;
import mortise.addons.source.Build;
import mortise.addons.source.Digests;

/**
 * The profile's record of one installed add-on.
 *
 * @param id the add-on's id; for a further version of a library, that id followed by {@code @} and
 *     the version
 * @param build the digest that names the add-on's last working JAR
 * @param fingerprint the fingerprint of the source that was last built
 * @param source the file or folder that the add-on is linked to; empty for a copy
 * @param previous the build that this one replaced
 */
public record Installation(
    String id,
    AddonDescription description,
    boolean enabled,
    String build,
    String fingerprint,
    Optional<Path> source,
    Optional<Previous> previous) {
  /** An earlier build whose JAR is still in the profile. */
  public record Previous(String build, String version) {}

  public static Installation of(String id, Build build, boolean enabled, Optional<Path> source) {
    return new Installation(
        id,
        build.description(),
        enabled,
        Digests.of(List.of(build.jar())),
        build.fingerprint(),
        source,
        Optional.empty());
  }

  public Installation withEnabled(boolean wanted) {
    return new Installation(id, description, wanted, build, fingerprint, source, previous);
  }

  /**
   * This record with the present build as its previous one. If the build is unchanged, the previous
   * one stays.
   */
  Installation replacing(Installation present) {
    return new Installation(
        id,
        description,
        enabled,
        build,
        fingerprint,
        source,
        present.build.equals(build)
            ? present.previous
            : Optional.of(new Previous(present.build, present.description.version())));
  }
}
