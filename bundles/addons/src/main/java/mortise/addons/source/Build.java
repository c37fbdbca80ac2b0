package mortise.addons.source;

/** A bundle that is ready to install. */
public final class Build {
  private final byte[] jar;
  private final AddonDescription description;
  private final String fingerprint;

  /** Describes a JAR that was made from a source with this fingerprint. */
  public Build(byte[] jar, String fingerprint) {
    this.jar = jar;
    this.description = AddonDescription.of(jar);
    this.fingerprint = fingerprint;
  }

  public byte[] jar() {
    return jar;
  }

  public AddonDescription description() {
    return description;
  }

  public String fingerprint() {
    return fingerprint;
  }
}
