package mortise.addons.install;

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
import mortise.addons.profile.AddonFolder;
import mortise.addons.profile.Installation;
import mortise.addons.profile.InstallationWithJar;
import mortise.addons.runtime.Deployment;
import mortise.addons.runtime.ManagedAddon;
import mortise.addons.source.AddonBuilder;
import mortise.addons.source.AddonDescription;
import mortise.addons.source.Build;
import mortise.addons.source.SourceSnapshot;
import mortise.addons.text.Failures;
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
public final class SourceSync {
  private static final Logger LOG = LoggerFactory.getLogger(SourceSync.class);

  private final Deployment deployment;
  private final Installer installer;
  private final AddonBuilder builder;
  private final AddonFolder addonFolder;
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

  public SourceSync(
      Deployment deployment, AddonBuilder builder, AddonFolder addonFolder, Reports reports) {
    this.installer = new Installer(deployment, withJar -> {});
    this.deployment = deployment;
    this.builder = builder;
    this.addonFolder = addonFolder;
    this.reports = reports;
  }

  /** The files and folders whose changes matter. */
  public Set<Path> sources() {
    var sources = new HashSet<Path>(Set.of(addonFolder.path()));
    deployment
        .addons()
        .values()
        .forEach(managed -> managed.installation().source().ifPresent(sources::add));
    return sources;
  }

  /**
   * A source may need what another brings, so failures are tried again, and told only once nothing
   * more arrives.
   */
  public void run() throws IOException {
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
  public void glance() {
    for (ManagedAddon managed : List.copyOf(deployment.addons().values())) {
      Path source = managed.installation().source().filter(Files::isRegularFile).orElse(null);
      if (source != null && managed.installation().equals(managed.seen())) {
        try {
          SourceSnapshot snapshot = SourceSnapshot.read(source);
          if (!snapshot.fingerprint().equals(managed.installation().fingerprint())
              && !snapshot.fingerprint().equals(tried.get(source))) {
            Build build = builder.build(snapshot);
            tried.put(source, build.fingerprint());
            Failures.causeOf(
                    () -> {
                      update(managed, source, build, withJar -> {});
                      reports.info(reloaded(managed));
                    })
                .ifPresent(cause -> complaints.put(source, () -> reject(managed, source, cause)));
          }
        } catch (IOException | MortiseException unfinished) {
          LOG.debug("{} does not build yet", source, unfinished);
        }
      }
    }
  }

  private Build build(Path source, SourceSnapshot snapshot) throws IOException {
    uncompiled.add(source);
    Build build = builder.build(snapshot);
    uncompiled.remove(source);
    return build;
  }

  private void pass() throws IOException {
    var unclaimed = new ArrayList<>(addonFolder.entries());
    tried.keySet().removeIf(source -> addonFolder.contains(source) && !unclaimed.contains(source));
    dropped.keySet().retainAll(unclaimed);
    refusals.keySet().retainAll(unclaimed);
    for (ManagedAddon managed : List.copyOf(deployment.addons().values())) {
      Optional<Path> source = managed.installation().source();
      if (source.isPresent() && !isTakenOut(managed)) {
        unclaimed.remove(source.get());
        refresh(managed, source.get());
      }
    }
    // Whatever an absent file had superseded gets another turn.
    deployment.addons().values().stream()
        .filter(this::isTakenOut)
        .forEach(managed -> droppedFor(managed.id()).forEach(tried::remove));
    adopt(unclaimed);
    for (ManagedAddon managed :
        deployment.addons().values().stream().filter(this::isTakenOut).toList()) {
      deployment.remove(managed);
      reports.info(
          "Removed "
              + managed.installation().description()
              + ", which is no longer in the add-on folder.");
    }
  }

  /** Builds an add-on from its source again, changed or not. */
  public void reload(ManagedAddon managed, Path source, Consumer<InstallationWithJar> beforeTrial)
      throws IOException {
    SourceSnapshot snapshot = SourceSnapshot.read(source);
    tried.put(source, snapshot.fingerprint());
    try {
      update(managed, source, build(source, snapshot), beforeTrial);
    } catch (MortiseException e) {
      managed.setRejection(Messages.oneLine("Its source was not loaded: " + e.getMessage()));
      throw e;
    }
  }

  public String reloaded(ManagedAddon managed) {
    return managed.state() == AddonState.ENABLED
        ? "Reloaded " + managed.installation().description() + "."
        : "Reloaded " + managed.id() + ". " + managed.status();
  }

  /** The entries of the add-on folder that are versions of an add-on. */
  public List<Path> droppedFor(String id) {
    return dropped.keySet().stream()
        .filter(entry -> id.equals(dropped.get(entry)) && Files.exists(entry))
        .sorted()
        .toList();
  }

  /** Notes which add-on an entry is without building it, as far as the profile knows. */
  public void remember() {
    for (ManagedAddon managed : deployment.addons().values()) {
      managed
          .installation()
          .source()
          .filter(addonFolder::contains)
          .ifPresent(entry -> dropped.put(entry, managed.id()));
    }
  }

  private boolean isTakenOut(ManagedAddon managed) {
    return managed
        .installation()
        .source()
        .filter(source -> addonFolder.contains(source) && !Files.exists(source))
        .isPresent();
  }

  private void refresh(ManagedAddon managed, Path source) {
    Failures.causeOf(
            () -> {
              SourceSnapshot snapshot = SourceSnapshot.read(source);
              String fingerprint = snapshot.fingerprint();
              if (fingerprint.equals(managed.installation().fingerprint())) {
                tried.remove(source);
                if (!managed.rejection().isEmpty()) {
                  managed.setRejection("");
                  reports.info(
                      "The source of "
                          + managed.installation().description()
                          + " matches what is installed again.");
                }
              } else if (isNew(source, fingerprint)) {
                update(managed, source, build(source, snapshot), withJar -> {});
                reports.info(reloaded(managed));
              }
            })
        .ifPresent(cause -> complaints.put(source, () -> reject(managed, source, cause)));
  }

  private void reject(ManagedAddon managed, Path source, String cause) {
    String rejection = Messages.oneLine("Its source was not loaded: " + cause);
    if (!rejection.equals(managed.rejection())) {
      reports.error(
          new MortiseException(
              "Cannot reload "
                  + managed.installation().description()
                  + (cause.startsWith(source.getFileName() + ":")
                      ? ""
                      : " from " + source.getFileName())
                  + ": "
                  + cause
                  + (managed.isLive() ? " The old version keeps running." : "")));
    }
    managed.setRejection(rejection);
  }

  private void update(
      ManagedAddon managed, Path source, Build build, Consumer<InstallationWithJar> beforeTrial)
      throws IOException {
    String id = build.description().id();
    if (!id.equals(managed.installation().description().id())) {
      throw new MortiseException(
          "its id has changed to "
              + Messages.quote(id)
              + ". Remove "
              + managed.id()
              + " and install the source again.");
    }
    InstallationWithJar withJar =
        InstallationWithJar.of(
            managed.id(), build, managed.installation().enabled(), Optional.of(source));
    beforeTrial.accept(withJar);
    var unused = deployment.put(List.of(withJar));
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
            SourceSnapshot snapshot = SourceSnapshot.read(entry);
            if (isNew(entry, snapshot.fingerprint())) {
              arrivals.add(
                  new Arrival(entry, build(entry, snapshot), entry.toFile().lastModified()));
            }
          });
    }
    arrivals.sort(
        Comparator.comparing(
                (Arrival arrival) -> arrival.build().description(),
                AddonDescription::compareVersion)
            .thenComparingLong(Arrival::modified)
            .reversed());
    for (Arrival arrival : arrivals) {
      install(arrival.entry(), () -> adopt(arrival));
    }
  }

  private void adopt(Arrival arrival) throws IOException {
    AddonDescription description = arrival.build().description();
    String id = installer.rules().idFor(description, Optional.of(arrival.entry()));
    dropped.put(arrival.entry(), id);
    ManagedAddon rival = deployment.addons().get(id);
    if (rival != null && !isTakenOut(rival) && supersedes(rival.installation(), arrival)) {
      reports.warn(
          arrival.entry().getFileName()
              + " in the add-on folder is superseded by "
              + rival.installation().description()
              + ".");
      return;
    }
    boolean enabled = rival == null || rival.installation().enabled();
    ManagedAddon managed =
        installer
            .install(
                List.of(
                    new InstallRequest(
                        arrival.build(), Optional.of(arrival.entry()), was -> enabled)))
            .get(0);
    reports.info(
        "Installed "
            + arrival.entry().getFileName()
            + " from the add-on folder. "
            + managed.status());
  }

  private boolean supersedes(Installation installed, Arrival arrival) {
    int order = installed.description().compareVersion(arrival.build().description());
    return order > 0
        || (order == 0
            && installed
                .source()
                .filter(addonFolder::contains)
                .filter(entry -> entry.toFile().lastModified() >= arrival.modified())
                .isPresent());
  }

  private void install(Path entry, Failures.Action step) {
    Failures.causeOf(step).ifPresent(cause -> complaints.put(entry, () -> refuse(entry, cause)));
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
