package mortise.addons.runtime;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mortise.addons.profile.Installation;
import mortise.addons.text.Failures;
import mortise.api.addon.AddonInfo;
import mortise.api.addon.AddonState;

/**
 * The main loop's immutable view of an add-on. The life cycle replaces it after each piece of work.
 */
public record AddonSnapshot(
    Installation installation,
    AddonState state,
    String reason,
    Optional<LoadedAddon> loaded,
    boolean isBundled,
    Diagnosis diagnoser)
    implements AddonInfo {
  static AddonSnapshot of(ManagedAddon managed, boolean isBundled, Diagnosis diagnoser) {
    return new AddonSnapshot(
        managed.installation,
        managed.state,
        managed.reason.isEmpty() ? managed.rejection : managed.reason,
        Optional.ofNullable(managed.loaded),
        isBundled,
        diagnoser);
  }

  public AddonSnapshot failed(String why) {
    return new AddonSnapshot(
        installation,
        AddonState.FAILED,
        Failures.sentence(why),
        Optional.empty(),
        isBundled,
        diagnoser);
  }

  @Override
  public String id() {
    return installation.id();
  }

  @Override
  public String name() {
    return installation.description().name();
  }

  @Override
  public String version() {
    return installation.description().version();
  }

  @Override
  public String category() {
    String own = installation.description().category();
    return own.isEmpty() && isLibrary() ? "Libraries" : own;
  }

  @Override
  public String description() {
    return installation.description().summary();
  }

  @Override
  public String author() {
    return installation.description().author();
  }

  @Override
  public String location() {
    return installation.description().guidance().location();
  }

  @Override
  public String documentation() {
    return installation.description().guidance().documentation();
  }

  @Override
  public String issues() {
    return installation.description().guidance().issues();
  }

  @Override
  public String warning() {
    return installation.description().guidance().warning();
  }

  @Override
  public String source() {
    return installation.source().map(Path::toString).orElse("");
  }

  @Override
  public String previousVersion() {
    return installation.previous().map(Installation.Previous::version).orElse("");
  }

  @Override
  public boolean isHeldOff() {
    return state == AddonState.DISABLED && installation.enabled();
  }

  @Override
  public boolean isLibrary() {
    return installation.description().library();
  }

  @Override
  public Map<String, List<String>> diagnosis() {
    return diagnoser.of(this);
  }
}
