package mortise.addons.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.jar.JarInputStream;
import mortise.compiler.SourceCompiler;

/** A bundle that is ready to install. */
public final class Build {
  private final byte[] jar;
  private final AddonDescription description;
  private final String fingerprint;

  /** Describes a JAR that was made from a source with this fingerprint. */
  public Build(byte[] jar, String fingerprint) {
    this(jar, AddonDescription.of(jar), fingerprint);
  }

  private Build(byte[] jar, AddonDescription description, String fingerprint) {
    this.jar = jar;
    this.description = description;
    this.fingerprint = fingerprint;
  }

  public byte[] jar() {
    return jar;
  }

  public AddonDescription description() {
    return description;
  }

  /** A sentence that names the Maven artifacts which the bundle holds; empty if it holds none. */
  public Optional<String> librariesReport() throws IOException {
    try (var in = new JarInputStream(new ByteArrayInputStream(jar), false)) {
      return Optional.ofNullable(in.getManifest())
          .map(manifest -> manifest.getMainAttributes().getValue(SourceCompiler.LIBRARIES_HEADER))
          .map(
              names ->
                  description
                      + " includes "
                      + names.replace(",", ", ")
                      + ", fetched through Maven.");
    }
  }

  /** The same bundle, as if it had been made from another source. */
  public Build withFingerprint(String other) {
    return new Build(jar, description, other);
  }

  public String fingerprint() {
    return fingerprint;
  }
}
