package mortise.addons;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import mortise.addons.profile.DropFolder;
import mortise.addons.profile.Installation;
import mortise.addons.profile.Installations;
import mortise.addons.source.Build;
import mortise.addons.source.Builder;
import mortise.addons.source.Snapshot;
import mortise.api.addon.AddonState;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.data.file.Json;
import mortise.data.file.SafeFiles;
import mortise.wm.HostData;
import mortise.wm.WindowManager;

/** What people ask of add-ons. Each request happens completely, or fails with one sentence. */
final class Requests {
  private final WindowManager host;
  private final Deployment deployment;
  private final Installations installations;
  private final Builder builder;
  private final DropFolder dropFolder;
  private final SourceSync sync;

  Requests(
      WindowManager host,
      Deployment deployment,
      Installations installations,
      Builder builder,
      DropFolder dropFolder,
      SourceSync sync) {
    this.host = host;
    this.deployment = deployment;
    this.installations = installations;
    this.builder = builder;
    this.dropFolder = dropFolder;
    this.sync = sync;
  }

  void install(String path, boolean link, boolean enable) {
    Path source = existing(path);
    Step.attempt(
        "install " + Objects.requireNonNullElse(source.getFileName(), source),
        () -> {
          Build build = builder.build(Snapshot.read(source));
          Optional<Path> followed =
              Optional.of(source).filter(given -> link || dropFolder.holds(given));
          Slot present = deployment.slots().get(build.description().id());
          boolean enabled = enable || (present != null && present.installation.enabled());
          Slot slot = deployment.put(Installation.of(build, enabled, followed), build.jar());
          discardDropped(slot.id(), followed);
          host.reports()
              .info(
                  slot.state == AddonState.ENABLED
                      ? "Installed and enabled " + build.description() + "."
                      : "Installed " + slot.id() + ". " + slot.status());
        });
  }

  void enable(String id) {
    Slot slot = slot(id);
    if (!slot.live) {
      Step.attempt("enable " + slot.installation.description(), () -> restart(slot));
    }
    host.reports().info(slot.status());
  }

  void disable(String id) {
    Slot slot = slot(id);
    Step.attempt("disable " + slot.installation.description(), () -> deployment.disable(slot));
    host.reports().info(slot.status());
  }

  void reload(String id) {
    Slot slot = slot(id);
    Installation present = slot.installation;
    Step.attempt(
        "reload " + present.description(),
        () -> {
          if (present.source().isPresent()) {
            sync.reload(slot, present.source().get());
          } else if (present.enabled()) {
            restart(slot);
          }
        });
    host.reports().info(sync.reloaded(slot));
  }

  void remove(String id, boolean purge) {
    Slot slot = slot(id);
    Step.attempt(
        "remove " + slot.installation.description(),
        () -> {
          discardDropped(id, Optional.empty());
          deployment.remove(slot);
        });
    if (purge) {
      host.loop().run(() -> host.data().purgePreferences(id));
    }
    host.reports()
        .info(
            "Removed " + slot.installation.description() + (purge ? " and its preferences." : "."));
  }

  void list(boolean json) {
    deployment.verifyAll();
    List<Map<String, Object>> rows =
        deployment.slots().values().stream().map(slot -> HostData.describe(slot.info())).toList();
    if (json) {
      host.reports().print(Json.write(rows));
    } else if (rows.isEmpty()) {
      host.reports()
          .info("No add-ons are installed. Add one with \"mortise addon install SOURCE\".");
    } else {
      Table.of(rows).forEach(host.reports()::print);
    }
  }

  private void restart(Slot slot) throws IOException {
    Installation saved =
        installations
            .read(slot.id())
            .orElseThrow(() -> new MortiseException("another host has removed it."));
    String rejection = slot.rejection;
    deployment.put(saved.withEnabled(true), installations.jarOf(saved));
    slot.rejection = rejection;
  }

  /** Takes an add-on's files out of the add-on folder, where they would bring it back. */
  private void discardDropped(String id, Optional<Path> except) throws IOException {
    for (Path entry : sync.droppedFor(id)) {
      if (!except.equals(Optional.of(entry))) {
        host.reports()
            .info(
                "Moved "
                    + entry.getFileName()
                    + " from the add-on folder to "
                    + dropFolder.discard(entry)
                    + ".");
      }
    }
  }

  private Slot slot(String id) {
    Slot slot = deployment.slots().get(id);
    if (slot == null) {
      throw HostData.noSuchAddon(id, deployment.slots().keySet());
    }
    return slot;
  }

  private static Path existing(String path) {
    if (path.isBlank()) {
      throw new MortiseException("The path to install is empty.");
    }
    Path source = SafeFiles.pathOf(path);
    if (!Files.exists(source)) {
      throw new MortiseException(Messages.noSuchFile(source));
    }
    return source.toAbsolutePath().normalize();
  }
}
