package mortise.addons.request;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mortise.addons.install.InstallRequest;
import mortise.addons.profile.InstallationWithJar;
import mortise.addons.profile.Installations;
import mortise.addons.profile.ProfileArchive;
import mortise.addons.runtime.AddonSnapshots;
import mortise.addons.runtime.Deployment;
import mortise.addons.runtime.ManagedAddon;
import mortise.addons.runtime.OptionalBundles;
import mortise.addons.source.AddonAnnotation;
import mortise.addons.source.Build;
import mortise.addons.source.Digests;
import mortise.addons.text.Failures;
import mortise.api.addon.AddonState;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.wm.loop.MainLoop;
import mortise.wm.loop.Reports;
import mortise.wm.state.Preferences;

/**
 * Exports and imports a profile's add-ons, preferences and keymap edits, and copies single add-ons
 * from another profile.
 */
public final class ProfileTransfer {
  private final MainLoop loop;
  private final Reports reports;
  private final Preferences preferences;
  private final Deployment deployment;
  private final Installations installations;
  private final OptionalBundles optionalBundles;
  private final AddonSnapshots snapshots;
  private final AddonRequests requests;

  public ProfileTransfer(
      MainLoop loop,
      Reports reports,
      Preferences preferences,
      Deployment deployment,
      Installations installations,
      OptionalBundles optionalBundles,
      AddonSnapshots snapshots,
      AddonRequests requests) {
    this.loop = loop;
    this.reports = reports;
    this.preferences = preferences;
    this.deployment = deployment;
    this.installations = installations;
    this.optionalBundles = optionalBundles;
    this.snapshots = snapshots;
    this.requests = requests;
  }

  /**
   * Exports the profile. A failed add-on is exported as disabled, because it would otherwise make
   * the whole import fail.
   */
  public void export(Path file) {
    Failures.attempt(
        "export to " + file,
        () -> {
          deployment.verify(deployment.addons().values());
          var addons = new ArrayList<ProfileArchive.Entry>();
          for (ManagedAddon managed : deployment.addons().values()) {
            if (snapshots.isBundled(managed) && !managed.installation().enabled()) {
              continue;
            }
            InstallationWithJar withJar = installations.load(managed.installation());
            addons.add(
                new ProfileArchive.Entry(
                    new Build(withJar.jar(), ""),
                    withJar.installation().enabled() && managed.state() != AddonState.FAILED));
          }
          new ProfileArchive(addons, (Map<?, ?>) loop.call(preferences::exportAll)).write(file);
          reports.info("Exported " + count(addons) + ", preferences and keys to " + file + ".");
        });
  }

  public void importFrom(Path file) {
    if (!Files.exists(file)) {
      throw new MortiseException(Messages.noSuchFile(file));
    }
    Failures.attempt(
        "import " + file,
        () -> {
          ProfileArchive archive = ProfileArchive.read(file, reports::warn);
          requests.install(
              archive.addons().stream()
                  .filter(this::differsFromInstalled)
                  .map(this::installRequestFor)
                  .toList());
          loop.run(() -> preferences.importAll(archive.preferences()));
          reports.info("Imported " + count(archive.addons()) + ", preferences and keys.");
        });
  }

  /**
   * Makes sure that an add-on is installed, copying it from another profile if necessary. If
   * neither profile has it, this only warns: the commands that follow may not need the add-on, and
   * fail by themselves if they do.
   */
  public void require(String id, Path profile, boolean enable) {
    ManagedAddon managed =
        deployment.addons().getOrDefault(id, optionalBundles.find(id).orElse(null));
    if (managed != null) {
      if (enable && managed.state() == AddonState.DISABLED) {
        requests.enable(id);
      }
      return;
    }
    Failures.attempt(
        "install " + id,
        () -> {
          AddonAnnotation.checkId(id.split("@", 2)[0]);
          Optional<byte[]> jar = Installations.jarIn(profile, id);
          if (jar.isEmpty()) {
            reports.warn("The add-on " + id + " is not installed, here or in " + profile + ".");
          } else {
            requests.install(
                List.of(
                    new InstallRequest(new Build(jar.get(), ""), Optional.empty(), was -> enable)));
          }
        });
  }

  /**
   * An add-on that is already installed with the same build and enabled state is not imported, so
   * it keeps any link to its source.
   */
  private boolean differsFromInstalled(ProfileArchive.Entry addon) {
    String build = Digests.of(List.of(addon.build().jar()));
    return deployment.addons().values().stream()
        .noneMatch(
            managed ->
                managed.installation().build().equals(build)
                    && managed.installation().enabled() == addon.enabled());
  }

  /**
   * An imported add-on that is also bundled with this Mortise keeps the bundled fingerprint, so
   * that it is still updated with the distribution.
   */
  private InstallRequest installRequestFor(ProfileArchive.Entry addon) {
    ManagedAddon managed = deployment.addons().get(addon.build().description().id());
    boolean same =
        managed != null
            && snapshots.isBundled(managed)
            && managed.installation().description().equals(addon.build().description());
    return new InstallRequest(
        same
            ? new Build(addon.build().jar(), requireNonNull(managed).installation().fingerprint())
            : addon.build(),
        Optional.empty(),
        was -> addon.enabled());
  }

  private static String count(List<?> addons) {
    return addons.size() + (addons.size() == 1 ? " add-on" : " add-ons");
  }
}
