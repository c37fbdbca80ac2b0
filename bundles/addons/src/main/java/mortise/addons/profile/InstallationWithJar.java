package mortise.addons.profile;

import java.nio.file.Path;
import java.util.Optional;
import mortise.addons.source.Build;

/** An installation record together with the content of its JAR. */
@SuppressWarnings("ArrayRecordComponent")
public record InstallationWithJar(Installation installation, byte[] jar) {
  public static InstallationWithJar of(
      String id, Build build, boolean enabled, Optional<Path> source) {
    return new InstallationWithJar(Installation.of(id, build, enabled, source), build.jar());
  }

  public String id() {
    return installation.id();
  }

  public InstallationWithJar withEnabled(boolean wanted) {
    return new InstallationWithJar(installation.withEnabled(wanted), jar);
  }
}
