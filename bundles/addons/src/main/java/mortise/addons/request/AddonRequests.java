package mortise.addons.request;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import mortise.addons.install.InstallRequest;
import mortise.addons.install.Installer;
import mortise.addons.install.SourceSync;
import mortise.addons.profile.AddonFolder;
import mortise.addons.profile.CrashMarkers;
import mortise.addons.profile.Installation;
import mortise.addons.profile.InstallationWithJar;
import mortise.addons.profile.Installations;
import mortise.addons.runtime.AddonSnapshots;
import mortise.addons.runtime.Deployment;
import mortise.addons.runtime.HeldOffAddons;
import mortise.addons.runtime.ManagedAddon;
import mortise.addons.runtime.OptionalBundles;
import mortise.addons.source.AddonBuilder;
import mortise.addons.source.AddonDescription;
import mortise.addons.source.Build;
import mortise.addons.source.SourceSnapshot;
import mortise.addons.text.Failures;
import mortise.api.addon.AddonState;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.wm.loop.CommandHints;
import mortise.wm.loop.MainLoop;
import mortise.wm.loop.Reports;
import mortise.wm.state.InstalledAddons;
import mortise.wm.state.Preferences;
import mortise.woven.DataFolders;

/**
 * Carries out what users ask of add-ons. Each request either happens completely, or fails with a
 * message of one sentence.
 */
public final class AddonRequests {
  private final MainLoop loop;
  private final Reports reports;
  private final Preferences preferences;
  private final DataFolders dataFolders;
  private final Deployment deployment;
  private final Installations installations;
  private final OptionalBundles optionalBundles;
  private final AddonSnapshots snapshots;
  private final HeldOffAddons heldOff;
  private final CrashMarkers crashMarkers;
  private final AddonBuilder builder;
  private final AddonFolder addonFolder;
  private final SourceSync sync;
  private final Installer installer;

  public AddonRequests(
      MainLoop loop,
      Reports reports,
      Preferences preferences,
      DataFolders dataFolders,
      Deployment deployment,
      Installations installations,
      OptionalBundles optionalBundles,
      AddonSnapshots snapshots,
      HeldOffAddons heldOff,
      CrashMarkers crashMarkers,
      AddonBuilder builder,
      AddonFolder addonFolder,
      SourceSync sync) {
    this.loop = loop;
    this.reports = reports;
    this.preferences = preferences;
    this.dataFolders = dataFolders;
    this.deployment = deployment;
    this.installations = installations;
    this.optionalBundles = optionalBundles;
    this.snapshots = snapshots;
    this.heldOff = heldOff;
    this.crashMarkers = crashMarkers;
    this.builder = builder;
    this.addonFolder = addonFolder;
    this.sync = sync;
    this.installer = new Installer(deployment, this::allowToRun);
  }

  public void install(Path given, boolean link, boolean enable) {
    if (!Files.exists(given)) {
      boolean likeAnId =
          given.toString().matches("(?i)[\\w-]+(\\.[\\w-]+)+(?<!\\.jar|\\.java|\\.zip)");
      throw new MortiseException(
          Messages.noSuchFile(given)
              + (likeAnId ? CommandHints.of("For an id, use %s.", "repo install") : ""));
    }
    Path source = given.toAbsolutePath().normalize();
    Optional<Path> linked = Optional.of(source).filter(path -> link || addonFolder.contains(path));
    Failures.attempt(
        "install " + Objects.requireNonNullElse(source.getFileName(), source),
        () -> {
          SourceSnapshot snapshot = SourceSnapshot.read(source);
          List<Build> builds =
              linked.isPresent() ? List.of(builder.build(snapshot)) : builder.buildAll(snapshot);
          install(
              builds.stream()
                  .map(build -> new InstallRequest(build, linked, was -> enable || was))
                  .toList());
        });
  }

  /** Installs all of the builds or none, and reports the state of each. */
  public void install(List<InstallRequest> requests) throws IOException {
    List<ManagedAddon> installed = installer.install(requests);
    for (InstallRequest request : requests) {
      request.build().librariesReport().ifPresent(reports::info);
    }
    for (ManagedAddon managed : installed) {
      AddonDescription description = managed.installation().description();
      moveOutOfAddonFolder(managed.id(), managed.installation().source());
      reports.info(
          managed.state() != AddonState.ENABLED || !managed.reason().isEmpty()
              ? "Installed " + managed.id() + ". " + managed.status()
              : !description.library()
                  ? "Installed and enabled " + description + "."
                  : "Installed the library "
                      + description
                      + (managed.id().equals(description.id())
                          ? "."
                          : " beside the other version, as " + managed.id() + "."));
    }
  }

  public void enable(String id) {
    if (switchBuiltIn(id, true)) {
      return;
    }
    ManagedAddon managed = require(id);
    if (!managed.isLive()) {
      Failures.attempt("enable " + managed.installation().description(), () -> restart(managed));
    }
    reports.info(managed.status());
  }

  public void disable(String id) {
    if (switchBuiltIn(id, false)) {
      return;
    }
    ManagedAddon managed = require(id);
    runAndWarnOfWaiting(
        () ->
            Failures.attempt(
                "disable " + managed.installation().description(),
                () -> deployment.disable(managed)));
    reports.info(managed.status());
  }

  public void reload(String id) {
    ManagedAddon managed = require(id);
    if (optionalBundles.find(id).isPresent()) {
      throw new MortiseException(
          "Cannot reload " + managed.installation().description() + ": it is built in.");
    }
    Installation present = managed.installation();
    Failures.attempt(
        "reload " + present.description(),
        () -> {
          if (present.source().isPresent()) {
            sync.reload(managed, present.source().get(), this::allowToRun);
          } else if (present.enabled()) {
            restart(managed);
          }
        });
    reports.info(sync.reloadMessage(managed));
  }

  /**
   * Goes back to the previous build. The fingerprint of a linked source is kept, so the source is
   * built again only when it next changes.
   */
  public void revert(String id) {
    ManagedAddon managed = require(id);
    Installation present =
        Objects.requireNonNullElse(managed.latestRecord(), managed.installation());
    Failures.attempt(
        "revert " + present.description(),
        () -> {
          String build =
              present
                  .previous()
                  .orElseThrow(() -> new MortiseException("it has no previous version."))
                  .build();
          var previous = new Build(installations.jarOf(managed.id(), build), present.fingerprint());
          InstallationWithJar withJar =
              InstallationWithJar.of(managed.id(), previous, present.enabled(), present.source());
          allowToRun(withJar);
          var unused = deployment.deploy(List.of(withJar));
        });
    reports.info(
        "Went back to "
            + managed.installation().description()
            + "."
            + (managed.state() == AddonState.ENABLED ? "" : " " + managed.status()));
  }

  public void remove(String id, boolean purge) {
    ManagedAddon managed = require(id);
    AddonDescription description = managed.installation().description();
    if (snapshots.isBundled(managed)) {
      throw new MortiseException(
          "Cannot remove "
              + description
              + ": it comes with "
              + CommandHints.applicationName()
              + ". Disable it.");
    }
    runAndWarnOfWaiting(
        () ->
            Failures.attempt(
                "remove " + managed.installation().description(),
                () -> {
                  moveOutOfAddonFolder(managed.id(), Optional.empty());
                  deployment.remove(managed);
                }));
    if (purge) {
      loop.run(() -> preferences.purge(managed.id()));
      Failures.attempt(
          "delete the data folder of " + description, () -> dataFolders.delete(managed.id()));
    }
    reports.info("Removed " + description + (purge ? " and its preferences." : "."));
  }

  /**
   * The add-on with an id. If only one version of a library is installed, the plain id finds it
   * even when it was installed with a version suffix.
   */
  public ManagedAddon require(String id) {
    List<ManagedAddon> versions =
        deployment.addons().values().stream()
            .filter(managed -> managed.installation().description().id().equals(id))
            .toList();
    ManagedAddon managed =
        deployment
            .addons()
            .getOrDefault(
                id, versions.size() == 1 ? versions.get(0) : optionalBundles.find(id).orElse(null));
    if (managed == null) {
      throw InstalledAddons.noSuchAddon(id, deployment.addons().keySet());
    }
    return managed;
  }

  private boolean switchBuiltIn(String id, boolean enabled) {
    Optional<ManagedAddon> builtIn = optionalBundles.find(id);
    builtIn.ifPresent(
        managed ->
            Failures.attempt(
                (enabled ? "enable " : "disable ") + managed.installation().description(),
                () -> reports.info(optionalBundles.setEnabled(id, enabled))));
    return builtIn.isPresent();
  }

  /**
   * Lets an add-on that the user has named run despite crash markers, safe mode or a search for a
   * fault.
   */
  private void allowToRun(InstallationWithJar withJar) {
    crashMarkers.clear(withJar.installation().build());
    heldOff.release(withJar.id());
  }

  /**
   * Runs work that stops an add-on, and warns of the other add-ons that have to wait as a result.
   */
  private void runAndWarnOfWaiting(Runnable work) {
    List<ManagedAddon> running =
        deployment.addons().values().stream()
            .filter(managed -> managed.state() == AddonState.ENABLED)
            .toList();
    work.run();
    running.stream()
        .filter(managed -> managed.state() == AddonState.WAITING)
        .forEach(managed -> reports.warn(managed.status()));
  }

  private void restart(ManagedAddon managed) throws IOException {
    InstallationWithJar saved = installations.load(managed.id()).withEnabled(true);
    String rejection = managed.rejection();
    allowToRun(saved);
    var unused = deployment.deploy(List.of(saved));
    managed.setRejection(rejection);
  }

  /** Moves an add-on's files out of the add-on folder, from where they would be installed again. */
  private void moveOutOfAddonFolder(String id, Optional<Path> except) throws IOException {
    for (Path entry : sync.folderEntriesOf(id)) {
      if (!except.equals(Optional.of(entry))) {
        reports.info(
            "Moved "
                + entry.getFileName()
                + " from the add-on folder to "
                + addonFolder.discard(entry)
                + ".");
      }
    }
  }
}
