package mortise.addons;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mortise.addons.profile.Installations;
import mortise.addons.profile.Parcel;
import mortise.addons.profile.ProfileArchive;
import mortise.addons.source.Build;
import mortise.addons.source.Digests;
import mortise.api.addon.AddonState;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.compiler.AddonAnnotation;
import mortise.wm.WindowManager;

/** Takes a profile's add-ons, preferences and keymap edits to another machine. */
final class Moving {
  private final WindowManager host;
  private final Parts parts;

  Moving(Parts parts) {
    this.host = parts.host;
    this.parts = parts;
  }

  /**
   * An add-on that has failed travels as disabled, or it would keep the rest from being imported.
   */
  void export(Path file) {
    Step.attempt(
        "export to " + file,
        () -> {
          parts.deployment.verify(parts.deployment.slots().values());
          var addons = new ArrayList<ProfileArchive.Entry>();
          for (Slot slot : parts.deployment.slots().values()) {
            if (parts.isBundled(slot) && !slot.installation.enabled()) {
              continue;
            }
            Parcel parcel = parts.installations.load(slot.installation);
            addons.add(
                new ProfileArchive.Entry(
                    new Build(parcel.jar(), ""),
                    parcel.installation().enabled() && slot.state != AddonState.FAILED));
          }
          new ProfileArchive(addons, (Map<?, ?>) host.loop().call(host.preferences()::exportAll))
              .write(file);
          host.reports()
              .info("Exported " + count(addons) + ", preferences and keys to " + file + ".");
        });
  }

  void importFrom(Path file) {
    if (!Files.exists(file)) {
      throw new MortiseException(Messages.noSuchFile(file));
    }
    Step.attempt(
        "import " + file,
        () -> {
          ProfileArchive archive = ProfileArchive.read(file);
          new Requests(parts)
              .install(
                  archive.addons().stream().filter(this::isNews).map(this::arrivalOf).toList());
          host.loop().run(() -> host.preferences().importAll(archive.preferences()));
          host.reports().info("Imported " + count(archive.addons()) + ", preferences and keys.");
        });
  }

  /**
   * Its absence only warns: the commands that follow may not need it, and fail by themselves if
   * they do.
   */
  void require(String id, Path profile, boolean enable) {
    Slot slot = parts.deployment.slots().getOrDefault(id, parts.workbench.slot(id).orElse(null));
    if (slot != null) {
      if (enable && slot.state == AddonState.DISABLED) {
        new Requests(parts).enable(id);
      }
      return;
    }
    Step.attempt(
        "install " + id,
        () -> {
          AddonAnnotation.checkId(id.split("@", 2)[0]);
          Optional<byte[]> jar = Installations.jarIn(profile, id);
          if (jar.isEmpty()) {
            host.reports()
                .warn("The add-on " + id + " is not installed, here or in " + profile + ".");
          } else {
            new Requests(parts)
                .install(
                    List.of(
                        new Placement.Arrival(
                            new Build(jar.get(), ""), Optional.empty(), was -> enable)));
          }
        });
  }

  /** One that is already here as it is there stays, and so stays linked. */
  private boolean isNews(ProfileArchive.Entry addon) {
    String build = Digests.of(List.of(addon.build().jar()));
    return parts.deployment.slots().values().stream()
        .noneMatch(
            slot ->
                slot.installation.build().equals(build)
                    && slot.installation.enabled() == addon.enabled());
  }

  /**
   * One that comes with this Mortise too is only switched on, so that it goes on following the
   * distribution.
   */
  private Placement.Arrival arrivalOf(ProfileArchive.Entry addon) {
    Slot slot = parts.deployment.slots().get(addon.build().description().id());
    boolean same =
        slot != null
            && parts.isBundled(slot)
            && slot.installation.description().equals(addon.build().description());
    return new Placement.Arrival(
        same
            ? new Build(addon.build().jar(), requireNonNull(slot).installation.fingerprint())
            : addon.build(),
        Optional.empty(),
        was -> addon.enabled());
  }

  private static String count(List<?> addons) {
    return addons.size() + (addons.size() == 1 ? " add-on" : " add-ons");
  }
}
