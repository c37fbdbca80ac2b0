package mortise.addons.profile;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mortise.addons.source.Build;
import mortise.addons.source.Description;
import mortise.addons.source.Digests;

/**
 * What the profile holds of one add-on.
 *
 * @param build the digest that names its last working JAR
 * @param fingerprint of the source that the JAR was made from
 * @param source the file or folder that is followed; empty for a copy
 */
public record Installation(
    Description description,
    boolean enabled,
    String build,
    String fingerprint,
    Optional<Path> source) {
  public static Installation of(Build build, boolean enabled, Optional<Path> source) {
    return new Installation(
        build.description(),
        enabled,
        Digests.of(List.of(build.jar())),
        build.fingerprint(),
        source);
  }

  public String id() {
    return description.id();
  }

  public Installation withEnabled(boolean wanted) {
    return new Installation(description, wanted, build, fingerprint, source);
  }
}
