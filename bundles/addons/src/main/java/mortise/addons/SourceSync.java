package mortise.addons;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import mortise.addons.profile.DropFolder;
import mortise.addons.profile.Installation;
import mortise.addons.profile.Parcel;
import mortise.addons.source.Build;
import mortise.addons.source.Builder;
import mortise.addons.source.Description;
import mortise.addons.source.Snapshot;
import mortise.api.addon.AddonState;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.wm.loop.Reports;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Brings add-ons up to date with their linked sources and the add-on folder. It compares content,
 * not times, and tries each content once, so it can run as often as anything might have changed.
 */
final class SourceSync {
  private static final Logger LOG = LoggerFactory.getLogger(SourceSync.class);

  private final Deployment deployment;
  private final Placement placement;
  private final Builder builder;
  private final DropFolder dropFolder;
  private final Reports reports;

  /** For each source, the fingerprint that was last built. */
  private final Map<Path, String> tried = new HashMap<>();

  /** For each entry of the add-on folder, the refusal that was last reported. */
  private final Map<Path, String> refusals = new HashMap<>();

  /** The add-on that each entry of the add-on folder turned out to be. */
  private final Map<Path, String> dropped = new HashMap<>();

  /** The sources that did not build against the present libraries. */
  private final Set<Path> uncompiled = new HashSet<>();

  private final Map<Path, Runnable> complaints = new LinkedHashMap<>();
  private List<Long> libraries = List.of();

  SourceSync(Deployment deployment, Builder builder, DropFolder dropFolder, Reports reports) {
    this.placement = new Placement(deployment, parcel -> {});
    this.deployment = deployment;
    this.builder = builder;
    this.dropFolder = dropFolder;
    this.reports = reports;
  }

  /** The files and folders whose changes matter. */
  Set<Path> sources() {
    var sources = new HashSet<Path>(Set.of(dropFolder.path()));
    deployment.slots().values().forEach(slot -> slot.installation.source().ifPresent(sources::add));
    return sources;
  }

  /**
   * A source may need what another brings, so failures are tried again, and told only once nothing
   * more arrives.
   */
  void run() throws IOException {
    do {
      if (!builder.libraryIds().equals(libraries)) {
        libraries = builder.libraryIds();
        tried.keySet().removeAll(uncompiled);
        complaints.keySet().removeAll(uncompiled);
        uncompiled.clear();
      }
      pass();
    } while (!uncompiled.isEmpty() && !builder.libraryIds().equals(libraries));
    complaints.values().forEach(Runnable::run);
    complaints.clear();
  }

  /**
   * Reloads the add-ons that are one file which has changed and builds. Any other change, and every
   * failure, is left to {@link #run}, since a save may be under way.
   */
  void glance() {
    for (Slot slot : List.copyOf(deployment.slots().values())) {
      Path source = slot.installation.source().filter(Files::isRegularFile).orElse(null);
      if (source != null && slot.installation.equals(slot.seen)) {
        try {
          Snapshot snapshot = Snapshot.read(source);
          if (!snapshot.fingerprint().equals(slot.installation.fingerprint())
              && !snapshot.fingerprint().equals(tried.get(source))) {
            Build build = builder.build(snapshot);
            tried.put(source, build.fingerprint());
            Step.causeOf(
                    () -> {
                      update(slot, source, build, parcel -> {});
                      reports.info(reloaded(slot));
                    })
                .ifPresent(cause -> complaints.put(source, () -> reject(slot, source, cause)));
          }
        } catch (IOException | MortiseException unfinished) {
          LOG.debug("{} does not build yet", source, unfinished);
        }
      }
    }
  }

  private Build build(Path source, Snapshot snapshot) throws IOException {
    uncompiled.add(source);
    Build build = builder.build(snapshot);
    uncompiled.remove(source);
    return build;
  }

  private void pass() throws IOException {
    var unclaimed = new ArrayList<>(dropFolder.entries());
    tried.keySet().removeIf(source -> dropFolder.holds(source) && !unclaimed.contains(source));
    dropped.keySet().retainAll(unclaimed);
    refusals.keySet().retainAll(unclaimed);
    for (Slot slot : List.copyOf(deployment.slots().values())) {
      Optional<Path> source = slot.installation.source();
      if (source.isPresent() && !isTakenOut(slot)) {
        unclaimed.remove(source.get());
        refresh(slot, source.get());
      }
    }
    // Whatever an absent file had superseded gets another turn.
    deployment.slots().values().stream()
        .filter(this::isTakenOut)
        .forEach(slot -> droppedFor(slot.id()).forEach(tried::remove));
    adopt(unclaimed);
    for (Slot slot : deployment.slots().values().stream().filter(this::isTakenOut).toList()) {
      deployment.remove(slot);
      reports.info(
          "Removed "
              + slot.installation.description()
              + ", which is no longer in the add-on folder.");
    }
  }

  /** Builds an add-on from its source again, changed or not. */
  void reload(Slot slot, Path source, Consumer<Parcel> beforeTrial) throws IOException {
    Snapshot snapshot = Snapshot.read(source);
    tried.put(source, snapshot.fingerprint());
    try {
      update(slot, source, build(source, snapshot), beforeTrial);
    } catch (MortiseException e) {
      slot.rejection = Messages.oneLine("Its source was not loaded: " + e.getMessage());
      throw e;
    }
  }

  String reloaded(Slot slot) {
    return slot.state == AddonState.ENABLED
        ? "Reloaded " + slot.installation.description() + "."
        : "Reloaded " + slot.id() + ". " + slot.status();
  }

  /** The entries of the add-on folder that are versions of an add-on. */
  List<Path> droppedFor(String id) {
    return dropped.keySet().stream()
        .filter(entry -> id.equals(dropped.get(entry)) && Files.exists(entry))
        .sorted()
        .toList();
  }

  /** Notes which add-on an entry is without building it, as far as the profile knows. */
  void remember() {
    for (Slot slot : deployment.slots().values()) {
      slot.installation
          .source()
          .filter(dropFolder::holds)
          .ifPresent(entry -> dropped.put(entry, slot.id()));
    }
  }

  private boolean isTakenOut(Slot slot) {
    return slot.installation
        .source()
        .filter(source -> dropFolder.holds(source) && !Files.exists(source))
        .isPresent();
  }

  private void refresh(Slot slot, Path source) {
    Step.causeOf(
            () -> {
              Snapshot snapshot = Snapshot.read(source);
              String fingerprint = snapshot.fingerprint();
              if (fingerprint.equals(slot.installation.fingerprint())) {
                tried.remove(source);
                if (!slot.rejection.isEmpty()) {
                  slot.rejection = "";
                  reports.info(
                      "The source of "
                          + slot.installation.description()
                          + " matches what is installed again.");
                }
              } else if (isNew(source, fingerprint)) {
                update(slot, source, build(source, snapshot), parcel -> {});
                reports.info(reloaded(slot));
              }
            })
        .ifPresent(cause -> complaints.put(source, () -> reject(slot, source, cause)));
  }

  private void reject(Slot slot, Path source, String cause) {
    String rejection = Messages.oneLine("Its source was not loaded: " + cause);
    if (!rejection.equals(slot.rejection)) {
      reports.error(
          new MortiseException(
              "Cannot reload "
                  + slot.installation.description()
                  + (cause.startsWith(source.getFileName() + ":")
                      ? ""
                      : " from " + source.getFileName())
                  + ": "
                  + cause
                  + (slot.isLive() ? " The old version keeps running." : "")));
    }
    slot.rejection = rejection;
  }

  private void update(Slot slot, Path source, Build build, Consumer<Parcel> beforeTrial)
      throws IOException {
    String id = build.description().id();
    if (!id.equals(slot.installation.description().id())) {
      throw new MortiseException(
          "its id has changed to "
              + Messages.quote(id)
              + ". Remove "
              + slot.id()
              + " and install the source again.");
    }
    Parcel parcel = Parcel.of(slot.id(), build, slot.installation.enabled(), Optional.of(source));
    beforeTrial.accept(parcel);
    var unused = deployment.put(List.of(parcel));
  }

  private record Arrival(Path entry, Build build, long modified) {}

  /**
   * Installs new entries, the highest and then the newest first, so that it supersedes the rest.
   */
  private void adopt(List<Path> entries) {
    var arrivals = new ArrayList<Arrival>();
    for (Path entry : entries) {
      install(
          entry,
          () -> {
            Snapshot snapshot = Snapshot.read(entry);
            if (isNew(entry, snapshot.fingerprint())) {
              arrivals.add(
                  new Arrival(entry, build(entry, snapshot), entry.toFile().lastModified()));
            }
          });
    }
    arrivals.sort(
        Comparator.comparing(
                (Arrival arrival) -> arrival.build().description(), Description::compareVersion)
            .thenComparingLong(Arrival::modified)
            .reversed());
    for (Arrival arrival : arrivals) {
      install(arrival.entry(), () -> adopt(arrival));
    }
  }

  private void adopt(Arrival arrival) throws IOException {
    Description description = arrival.build().description();
    String id = placement.idFor(description, Optional.of(arrival.entry()));
    dropped.put(arrival.entry(), id);
    Slot rival = deployment.slots().get(id);
    if (rival != null && !isTakenOut(rival) && supersedes(rival.installation, arrival)) {
      reports.warn(
          arrival.entry().getFileName()
              + " in the add-on folder is superseded by "
              + rival.installation.description()
              + ".");
      return;
    }
    boolean enabled = rival == null || rival.installation.enabled();
    Slot slot =
        placement
            .install(
                List.of(
                    new Placement.Arrival(
                        arrival.build(), Optional.of(arrival.entry()), was -> enabled)))
            .get(0);
    reports.info(
        "Installed " + arrival.entry().getFileName() + " from the add-on folder. " + slot.status());
  }

  private boolean supersedes(Installation installed, Arrival arrival) {
    int order = installed.description().compareVersion(arrival.build().description());
    return order > 0
        || (order == 0
            && installed
                .source()
                .filter(dropFolder::holds)
                .filter(entry -> entry.toFile().lastModified() >= arrival.modified())
                .isPresent());
  }

  private void install(Path entry, Step step) {
    Step.causeOf(step).ifPresent(cause -> complaints.put(entry, () -> refuse(entry, cause)));
  }

  private void refuse(Path entry, String cause) {
    if (!cause.equals(refusals.put(entry, cause))) {
      reports.error(
          new MortiseException(
              "Cannot install " + entry.getFileName() + " from the add-on folder: " + cause));
    }
  }

  private boolean isNew(Path source, String fingerprint) {
    return !fingerprint.equals(tried.put(source, fingerprint));
  }
}
