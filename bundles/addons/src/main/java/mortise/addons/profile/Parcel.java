package mortise.addons.profile;

import java.nio.file.Path;
import java.util.Optional;
import mortise.addons.source.Build;

/** A record with the JAR that it names. */
@SuppressWarnings("ArrayRecordComponent")
public record Parcel(Installation installation, byte[] jar) {
  public static Parcel of(String id, Build build, boolean enabled, Optional<Path> source) {
    return new Parcel(Installation.of(id, build, enabled, source), build.jar());
  }

  public String id() {
    return installation.id();
  }

  public Parcel withEnabled(boolean wanted) {
    return new Parcel(installation.withEnabled(wanted), jar);
  }
}
