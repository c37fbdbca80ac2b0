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
import mortise.wm.loop.MainLoop;
import mortise.wm.loop.Reports;
import mortise.wm.state.InstalledAddons;
import mortise.wm.state.Preferences;

/** What people ask of add-ons. Each request happens completely, or fails with one sentence. */
public final class AddonRequests {
  private final MainLoop loop;
  private final Reports reports;
  private final Preferences preferences;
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
    this.deployment = deployment;
    this.installations = installations;
    this.optionalBundles = optionalBundles;
    this.snapshots = snapshots;
    this.heldOff = heldOff;
    this.crashMarkers = crashMarkers;
    this.builder = builder;
    this.addonFolder = addonFolder;
    this.sync = sync;
    this.installer = new Installer(deployment, this::vouchFor);
  }

  public void install(Path given, boolean link, boolean enable) {
    if (!Files.exists(given)) {
      boolean likeAnId =
          given.toString().matches("(?i)[\\w-]+(\\.[\\w-]+)+(?<!\\.jar|\\.java|\\.zip)");
      throw new MortiseException(
          Messages.noSuchFile(given)
              + (likeAnId ? " For an id, use \"mortise repo install\"." : ""));
    }
    Path source = given.toAbsolutePath().normalize();
    Optional<Path> followed =
        Optional.of(source).filter(path -> link || addonFolder.contains(path));
    Failures.attempt(
        "install " + Objects.requireNonNullElse(source.getFileName(), source),
        () -> {
          SourceSnapshot snapshot = SourceSnapshot.read(source);
          List<Build> builds =
              followed.isPresent() ? List.of(builder.build(snapshot)) : builder.buildAll(snapshot);
          install(
              builds.stream()
                  .map(build -> new InstallRequest(build, followed, was -> enable || was))
                  .toList());
        });
  }

  /** Installs all or none, and says how each stands. */
  public void install(List<InstallRequest> requests) throws IOException {
    for (ManagedAddon managed : installer.install(requests)) {
      AddonDescription about = managed.installation().description();
      discardDropped(managed.id(), managed.installation().source());
      reports.info(
          managed.state() != AddonState.ENABLED
              ? "Installed " + managed.id() + ". " + managed.status()
              : !about.library()
                  ? "Installed and enabled " + about + "."
                  : "Installed the library "
                      + about
                      + (managed.id().equals(about.id())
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
    leaving(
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
            sync.reload(managed, present.source().get(), this::vouchFor);
          } else if (present.enabled()) {
            restart(managed);
          }
        });
    reports.info(sync.reloaded(managed));
  }

  /** A linked source counts as built, so it takes over again only when it changes. */
  public void revert(String id) {
    ManagedAddon managed = require(id);
    Installation present = Objects.requireNonNullElse(managed.seen(), managed.installation());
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
          vouchFor(withJar);
          var unused = deployment.put(List.of(withJar));
        });
    reports.info(
        "Went back to "
            + managed.installation().description()
            + "."
            + (managed.state() == AddonState.ENABLED ? "" : " " + managed.status()));
  }

  public void remove(String id, boolean purge) {
    ManagedAddon managed = require(id);
    AddonDescription about = managed.installation().description();
    if (snapshots.isBundled(managed)) {
      throw new MortiseException("Cannot remove " + about + ": it comes with Mortise. Disable it.");
    }
    leaving(
        () ->
            Failures.attempt(
                "remove " + managed.installation().description(),
                () -> {
                  discardDropped(managed.id(), Optional.empty());
                  deployment.remove(managed);
                }));
    if (purge) {
      loop.run(() -> preferences.purge(managed.id()));
    }
    reports.info("Removed " + about + (purge ? " and its preferences." : "."));
  }

  /** The add-on with an id. The one version of a library that is left answers to the plain id. */
  public ManagedAddon require(String id) {
    List<ManagedAddon> family =
        deployment.addons().values().stream()
            .filter(managed -> managed.installation().description().id().equals(id))
            .toList();
    ManagedAddon managed =
        deployment
            .addons()
            .getOrDefault(
                id, family.size() == 1 ? family.get(0) : optionalBundles.find(id).orElse(null));
    if (managed == null) {
      throw InstalledAddons.noSuchAddon(id, deployment.addons().keySet());
    }
    return managed;
  }

  private boolean switchBuiltIn(String id, boolean enabled) {
    Optional<ManagedAddon> part = optionalBundles.find(id);
    part.ifPresent(
        managed ->
            Failures.attempt(
                (enabled ? "enable " : "disable ") + managed.installation().description(),
                () -> reports.info(optionalBundles.switchTo(id, enabled))));
    return part.isPresent();
  }

  /** What the user asks for by name runs, whatever was holding it off. */
  private void vouchFor(InstallationWithJar withJar) {
    crashMarkers.forgive(withJar.installation().build());
    heldOff.release(withJar.id());
  }

  /** Does work that takes an add-on away, and tells of the others that have to wait for it now. */
  private void leaving(Runnable work) {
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
    vouchFor(saved);
    var unused = deployment.put(List.of(saved));
    managed.setRejection(rejection);
  }

  /** Takes an add-on's files out of the add-on folder, where they would bring it back. */
  private void discardDropped(String id, Optional<Path> except) throws IOException {
    for (Path entry : sync.droppedFor(id)) {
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
