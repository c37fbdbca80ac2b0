package mortise.addons.profile;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mortise.addons.source.AddonDescription;
import mortise.addons.source.Build;
import mortise.addons.source.Digests;

/**
 * What the profile holds of one add-on.
 *
 * @param id its own id or, for a further version of a library, that with {@code @} and the version
 * @param build the digest that names its last working JAR
 * @param fingerprint of the source that was last built
 * @param source the file or folder that is followed; empty for a copy
 * @param previous what this build replaced
 */
public record Installation(
    String id,
    AddonDescription description,
    boolean enabled,
    String build,
    String fingerprint,
    Optional<Path> source,
    Optional<Previous> previous) {
  /** An earlier build whose JAR is still there. */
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

  /** This as the successor of what is installed. */
  Installation after(Installation present) {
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
