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
import java.util.function.Supplier;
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
 * Brings add-ons up to date with their linked sources and with the add-on folder. It compares
 * content instead of modification times, and tries each content only once, so it can run whenever
 * anything might have changed.
 */
public final class SourceSync {
  private static final Logger LOG = LoggerFactory.getLogger(SourceSync.class);

  private final Deployment deployment;
  private final Installer installer;
  private final AddonBuilder builder;
  private final AddonFolder addonFolder;
  private final Reports reports;

  /** Gives the ids of the add-ons' bundles that sources are compiled against. */
  private final Supplier<List<Long>> libraryIds;

  /** For each source, the fingerprint that was last built. */
  private final Map<Path, String> lastTried = new HashMap<>();

  /** For each entry of the add-on folder, the refusal that was last reported. */
  private final Map<Path, String> refusals = new HashMap<>();

  /** For each entry of the add-on folder, the id of the add-on that it contains. */
  private final Map<Path, String> idsByEntry = new HashMap<>();

  /** The sources that did not build against the present libraries. */
  private final Set<Path> uncompiled = new HashSet<>();

  private final Map<Path, Runnable> pendingErrors = new LinkedHashMap<>();
  private List<Long> libraries = List.of();

  public SourceSync(
      Deployment deployment,
      AddonBuilder builder,
      Supplier<List<Long>> libraryIds,
      AddonFolder addonFolder,
      Reports reports) {
    this.libraryIds = libraryIds;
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
   * Builds and installs every source that has changed. One source may need a library that another
   * provides, so failed builds are tried again, and are reported only once the libraries have
   * stopped changing.
   */
  public void run() throws IOException {
    do {
      if (!libraryIds.get().equals(libraries)) {
        libraries = libraryIds.get();
        lastTried.keySet().removeAll(uncompiled);
        pendingErrors.keySet().removeAll(uncompiled);
        uncompiled.clear();
      }
      syncOnce();
    } while (!uncompiled.isEmpty() && !libraryIds.get().equals(libraries));
    pendingErrors.values().forEach(Runnable::run);
    pendingErrors.clear();
  }

  /**
   * Reloads each add-on whose source is a single file that has changed and builds. Other changes,
   * and the reporting of failures, are left to {@link #run}, because an editor may still be saving.
   */
  public void reloadChangedFiles() {
    for (ManagedAddon managed : List.copyOf(deployment.addons().values())) {
      Path source = managed.installation().source().filter(Files::isRegularFile).orElse(null);
      if (source != null && managed.installation().equals(managed.latestRecord())) {
        try {
          SourceSnapshot snapshot = SourceSnapshot.read(source);
          if (!snapshot.fingerprint().equals(managed.installation().fingerprint())
              && !snapshot.fingerprint().equals(lastTried.get(source))) {
            Build build = builder.build(snapshot);
            lastTried.put(source, build.fingerprint());
            Failures.failureOf(
                    () -> {
                      update(managed, source, build, withJar -> {});
                      reports.info(reloadMessage(managed));
                    })
                .ifPresent(
                    cause ->
                        pendingErrors.put(
                            source, () -> reportRejectedUpdate(managed, source, cause)));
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

  private void syncOnce() throws IOException {
    var unclaimed = new ArrayList<>(addonFolder.entries());
    lastTried
        .keySet()
        .removeIf(source -> addonFolder.contains(source) && !unclaimed.contains(source));
    idsByEntry.keySet().retainAll(unclaimed);
    refusals.keySet().retainAll(unclaimed);
    for (ManagedAddon managed : List.copyOf(deployment.addons().values())) {
      Optional<Path> source = managed.installation().source();
      if (source.isPresent() && !isRemovedFromFolder(managed)) {
        unclaimed.remove(source.get());
        refresh(managed, source.get());
      }
    }
    // Entries that a removed file had superseded are tried again.
    deployment.addons().values().stream()
        .filter(this::isRemovedFromFolder)
        .forEach(managed -> folderEntriesOf(managed.id()).forEach(lastTried::remove));
    installFromFolder(unclaimed);
    for (ManagedAddon managed :
        deployment.addons().values().stream().filter(this::isRemovedFromFolder).toList()) {
      deployment.remove(managed);
      reports.info(
          "Removed "
              + managed.installation().description()
              + ", which is no longer in the add-on folder.");
    }
  }

  /** Builds an add-on from its source again, whether or not the source has changed. */
  public void reload(ManagedAddon managed, Path source, Consumer<InstallationWithJar> beforeStart)
      throws IOException {
    SourceSnapshot snapshot = SourceSnapshot.read(source);
    lastTried.put(source, snapshot.fingerprint());
    try {
      update(managed, source, build(source, snapshot), beforeStart);
    } catch (MortiseException e) {
      managed.setRejection(Messages.oneLine("Its source was not loaded: " + e.getMessage()));
      throw e;
    }
  }

  public String reloadMessage(ManagedAddon managed) {
    return managed.state() == AddonState.ENABLED
        ? "Reloaded " + managed.installation().description() + "."
        : "Reloaded " + managed.id() + ". " + managed.status();
  }

  /** The entries of the add-on folder that are versions of an add-on. */
  public List<Path> folderEntriesOf(String id) {
    return idsByEntry.keySet().stream()
        .filter(entry -> id.equals(idsByEntry.get(entry)) && Files.exists(entry))
        .sorted()
        .toList();
  }

  /**
   * Records which add-on each entry of the add-on folder contains, as far as the installation
   * records tell. Nothing is built.
   */
  public void recordFolderEntries() {
    for (ManagedAddon managed : deployment.addons().values()) {
      managed
          .installation()
          .source()
          .filter(addonFolder::contains)
          .ifPresent(entry -> idsByEntry.put(entry, managed.id()));
    }
  }

  private boolean isRemovedFromFolder(ManagedAddon managed) {
    return managed
        .installation()
        .source()
        .filter(source -> addonFolder.contains(source) && !Files.exists(source))
        .isPresent();
  }

  private void refresh(ManagedAddon managed, Path source) {
    Failures.failureOf(
            () -> {
              SourceSnapshot snapshot = SourceSnapshot.read(source);
              String fingerprint = snapshot.fingerprint();
              if (fingerprint.equals(managed.installation().fingerprint())) {
                lastTried.remove(source);
                if (!managed.rejection().isEmpty()) {
                  managed.setRejection("");
                  reports.info(
                      "The source of "
                          + managed.installation().description()
                          + " matches what is installed again.");
                }
              } else if (isNew(source, fingerprint)) {
                update(managed, source, build(source, snapshot), withJar -> {});
                reports.info(reloadMessage(managed));
              }
            })
        .ifPresent(
            cause -> pendingErrors.put(source, () -> reportRejectedUpdate(managed, source, cause)));
  }

  private void reportRejectedUpdate(ManagedAddon managed, Path source, MortiseException failure) {
    String cause = failure.getMessage();
    String rejection = Messages.oneLine("Its source was not loaded: " + cause);
    if (!rejection.equals(managed.rejection())) {
      reports.error(
          Failures.reworded(
              "Cannot reload "
                  + managed.installation().description()
                  + (cause.startsWith(source.getFileName() + ":")
                      ? ""
                      : " from " + source.getFileName())
                  + ": "
                  + cause
                  + (managed.isLive() ? " The old version keeps running." : ""),
              failure));
    }
    managed.setRejection(rejection);
  }

  private void update(
      ManagedAddon managed, Path source, Build build, Consumer<InstallationWithJar> beforeStart)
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
    beforeStart.accept(withJar);
    var unused = deployment.deploy(List.of(withJar));
  }

  private record BuiltEntry(Path entry, Build build, long modified) {}

  /**
   * Installs new entries of the add-on folder. The highest version goes first, and among equal
   * versions the newest file, so that this entry supersedes the others.
   */
  private void installFromFolder(List<Path> entries) {
    var builtEntries = new ArrayList<BuiltEntry>();
    for (Path entry : entries) {
      attemptInstall(
          entry,
          () -> {
            SourceSnapshot snapshot = SourceSnapshot.read(entry);
            if (isNew(entry, snapshot.fingerprint())) {
              builtEntries.add(
                  new BuiltEntry(entry, build(entry, snapshot), entry.toFile().lastModified()));
            }
          });
    }
    builtEntries.sort(
        Comparator.comparing(
                (BuiltEntry built) -> built.build().description(), AddonDescription::compareVersion)
            .thenComparingLong(BuiltEntry::modified)
            .reversed());
    for (BuiltEntry built : builtEntries) {
      attemptInstall(built.entry(), () -> installFromFolder(built));
    }
  }

  private void installFromFolder(BuiltEntry built) throws IOException {
    AddonDescription description = built.build().description();
    String id = installer.rules().idFor(description, Optional.of(built.entry()));
    idsByEntry.put(built.entry(), id);
    ManagedAddon present = deployment.addons().get(id);
    if (present != null
        && !isRemovedFromFolder(present)
        && supersedes(present.installation(), built)) {
      reports.warn(
          built.entry().getFileName()
              + " in the add-on folder is superseded by "
              + present.installation().description()
              + ".");
      return;
    }
    boolean enabled = present == null || present.installation().enabled();
    ManagedAddon managed =
        installer
            .install(
                List.of(
                    new InstallRequest(built.build(), Optional.of(built.entry()), was -> enabled)))
            .get(0);
    reports.info(
        "Installed "
            + built.entry().getFileName()
            + " from the add-on folder. "
            + managed.status());
  }

  private boolean supersedes(Installation installed, BuiltEntry built) {
    int order = installed.description().compareVersion(built.build().description());
    return order > 0
        || (order == 0
            && installed
                .source()
                .filter(addonFolder::contains)
                .filter(entry -> entry.toFile().lastModified() >= built.modified())
                .isPresent());
  }

  private void attemptInstall(Path entry, Failures.Action step) {
    Failures.failureOf(step)
        .ifPresent(cause -> pendingErrors.put(entry, () -> reportRefusedEntry(entry, cause)));
  }

  private void reportRefusedEntry(Path entry, MortiseException failure) {
    String cause = failure.getMessage();
    if (!cause.equals(refusals.put(entry, cause))) {
      reports.error(
          Failures.reworded(
              "Cannot install " + entry.getFileName() + " from the add-on folder: " + cause,
              failure));
    }
  }

  private boolean isNew(Path source, String fingerprint) {
    return !fingerprint.equals(lastTried.put(source, fingerprint));
  }
}
