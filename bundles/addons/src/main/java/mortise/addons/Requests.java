package mortise.addons;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import mortise.addons.profile.Installation;
import mortise.addons.profile.Parcel;
import mortise.addons.source.Build;
import mortise.addons.source.Description;
import mortise.addons.source.Snapshot;
import mortise.api.addon.AddonState;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.wm.WindowManager;
import mortise.wm.state.InstalledAddons;

/** What people ask of add-ons. Each request happens completely, or fails with one sentence. */
final class Requests {
  private final WindowManager host;
  private final Parts parts;
  private final Deployment deployment;
  private final Placement placement;

  Requests(Parts parts) {
    this.host = parts.host;
    this.parts = parts;
    this.deployment = parts.deployment;
    this.placement = new Placement(deployment, this::vouchFor);
  }

  void install(Path given, boolean link, boolean enable) {
    if (!Files.exists(given)) {
      boolean likeAnId =
          given.toString().matches("(?i)[\\w-]+(\\.[\\w-]+)+(?<!\\.jar|\\.java|\\.zip)");
      throw new MortiseException(
          Messages.noSuchFile(given)
              + (likeAnId ? " For an id, use \"mortise repo install\"." : ""));
    }
    Path source = given.toAbsolutePath().normalize();
    Optional<Path> followed =
        Optional.of(source).filter(path -> link || parts.dropFolder.holds(path));
    Step.attempt(
        "install " + Objects.requireNonNullElse(source.getFileName(), source),
        () -> {
          Snapshot snapshot = Snapshot.read(source);
          List<Build> builds =
              followed.isPresent()
                  ? List.of(parts.builder.build(snapshot))
                  : parts.builder.buildAll(snapshot);
          install(
              builds.stream()
                  .map(build -> new Placement.Arrival(build, followed, was -> enable || was))
                  .toList());
        });
  }

  /** Installs all or none, and says how each stands. */
  void install(List<Placement.Arrival> arrivals) throws IOException {
    for (Slot slot : placement.install(arrivals)) {
      Description about = slot.installation.description();
      discardDropped(slot.id(), slot.installation.source());
      host.reports()
          .info(
              slot.state != AddonState.ENABLED
                  ? "Installed " + slot.id() + ". " + slot.status()
                  : !about.library()
                      ? "Installed and enabled " + about + "."
                      : "Installed the library "
                          + about
                          + (slot.id().equals(about.id())
                              ? "."
                              : " beside the other version, as " + slot.id() + "."));
    }
  }

  void enable(String id) {
    if (switchBuiltIn(id, true)) {
      return;
    }
    Slot slot = slot(id);
    if (!slot.isLive()) {
      Step.attempt("enable " + slot.installation.description(), () -> restart(slot));
    }
    host.reports().info(slot.status());
  }

  void disable(String id) {
    if (switchBuiltIn(id, false)) {
      return;
    }
    Slot slot = slot(id);
    leaving(
        () ->
            Step.attempt(
                "disable " + slot.installation.description(), () -> deployment.disable(slot)));
    host.reports().info(slot.status());
  }

  void reload(String id) {
    Slot slot = slot(id);
    if (parts.workbench.slot(id).isPresent()) {
      throw new MortiseException(
          "Cannot reload " + slot.installation.description() + ": it is built in.");
    }
    Installation present = slot.installation;
    Step.attempt(
        "reload " + present.description(),
        () -> {
          if (present.source().isPresent()) {
            parts.sync.reload(slot, present.source().get(), this::vouchFor);
          } else if (present.enabled()) {
            restart(slot);
          }
        });
    host.reports().info(parts.sync.reloaded(slot));
  }

  /** A linked source counts as built, so it takes over again only when it changes. */
  void revert(String id) {
    Slot slot = slot(id);
    Installation present = Objects.requireNonNullElse(slot.seen, slot.installation);
    Step.attempt(
        "revert " + present.description(),
        () -> {
          String build =
              present
                  .previous()
                  .orElseThrow(() -> new MortiseException("it has no previous version."))
                  .build();
          var previous =
              new Build(parts.installations.jarOf(slot.id(), build), present.fingerprint());
          Parcel parcel = Parcel.of(slot.id(), previous, present.enabled(), present.source());
          vouchFor(parcel);
          var unused = deployment.put(List.of(parcel));
        });
    host.reports()
        .info(
            "Went back to "
                + slot.installation.description()
                + "."
                + (slot.state == AddonState.ENABLED ? "" : " " + slot.status()));
  }

  void remove(String id, boolean purge) {
    Slot slot = slot(id);
    Description about = slot.installation.description();
    if (parts.isBundled(slot)) {
      throw new MortiseException("Cannot remove " + about + ": it comes with Mortise. Disable it.");
    }
    leaving(
        () ->
            Step.attempt(
                "remove " + slot.installation.description(),
                () -> {
                  discardDropped(slot.id(), Optional.empty());
                  deployment.remove(slot);
                }));
    if (purge) {
      host.loop().run(() -> host.preferences().purge(slot.id()));
    }
    host.reports().info("Removed " + about + (purge ? " and its preferences." : "."));
  }

  /** The add-on with an id. The one version of a library that is left answers to the plain id. */
  Slot slot(String id) {
    List<Slot> family =
        deployment.slots().values().stream()
            .filter(slot -> slot.installation.description().id().equals(id))
            .toList();
    Slot slot =
        deployment
            .slots()
            .getOrDefault(
                id, family.size() == 1 ? family.get(0) : parts.workbench.slot(id).orElse(null));
    if (slot == null) {
      throw InstalledAddons.noSuchAddon(id, deployment.slots().keySet());
    }
    return slot;
  }

  private boolean switchBuiltIn(String id, boolean enabled) {
    Optional<Slot> part = parts.workbench.slot(id);
    part.ifPresent(
        slot ->
            Step.attempt(
                (enabled ? "enable " : "disable ") + slot.installation.description(),
                () -> host.reports().info(parts.workbench.switchTo(id, enabled))));
    return part.isPresent();
  }

  /** What the user asks for by name runs, whatever was holding it off. */
  private void vouchFor(Parcel parcel) {
    parts.supervisor.halts.forgive(parcel.installation().build());
    parts.holds.release(parcel.id());
  }

  /** Does work that takes an add-on away, and tells of the others that have to wait for it now. */
  private void leaving(Runnable work) {
    List<Slot> running =
        deployment.slots().values().stream()
            .filter(slot -> slot.state == AddonState.ENABLED)
            .toList();
    work.run();
    running.stream()
        .filter(slot -> slot.state == AddonState.WAITING)
        .forEach(slot -> host.reports().warn(slot.status()));
  }

  private void restart(Slot slot) throws IOException {
    Parcel saved = parts.installations.load(slot.id()).withEnabled(true);
    String rejection = slot.rejection;
    vouchFor(saved);
    var unused = deployment.put(List.of(saved));
    slot.rejection = rejection;
  }

  /** Takes an add-on's files out of the add-on folder, where they would bring it back. */
  private void discardDropped(String id, Optional<Path> except) throws IOException {
    for (Path entry : parts.sync.droppedFor(id)) {
      if (!except.equals(Optional.of(entry))) {
        host.reports()
            .info(
                "Moved "
                    + entry.getFileName()
                    + " from the add-on folder to "
                    + parts.dropFolder.discard(entry)
                    + ".");
      }
    }
  }
}
