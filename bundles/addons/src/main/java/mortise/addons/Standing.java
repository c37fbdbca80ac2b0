package mortise.addons;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mortise.addons.profile.Installation;
import mortise.api.addon.AddonInfo;
import mortise.api.addon.AddonState;

/** An add-on as the main loop sees it, until the life cycle next settles. */
record Standing(
    Installation installation,
    AddonState state,
    String reason,
    Optional<Life> life,
    boolean isBundled,
    Diagnosis doctor)
    implements AddonInfo {
  static Standing of(Slot slot, boolean isBundled, Diagnosis doctor) {
    return new Standing(
        slot.installation,
        slot.state,
        slot.reason.isEmpty() ? slot.rejection : slot.reason,
        Optional.ofNullable(slot.life),
        isBundled,
        doctor);
  }

  Standing failed(String why) {
    return new Standing(
        installation, AddonState.FAILED, Slot.sentence(why), Optional.empty(), isBundled, doctor);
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
    return doctor.of(this);
  }
}
