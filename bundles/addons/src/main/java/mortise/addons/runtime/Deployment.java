package mortise.addons.runtime;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import mortise.addons.osgi.ResolutionFailure;
import mortise.addons.profile.Installation;
import mortise.addons.profile.InstallationWithJar;
import mortise.addons.profile.Installations;
import mortise.addons.text.Failures;
import mortise.api.addon.AddonState;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.data.file.SafeFiles;
import mortise.wm.loop.MainLoop;
import mortise.wm.loop.Reports;
import mortise.wm.registry.Registry;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps the framework and the kernel's registry in step with the installed add-ons.
 *
 * <p>New versions pass a {@link StagedUpdate}, are saved, and only then replace the old ones. A
 * failure before that last step changes nothing. A failure's message is a {@linkplain Failures
 * cause}.
 */
public final class Deployment {
  private static final Logger LOG = LoggerFactory.getLogger(Deployment.class);

  private final MainLoop loop;
  private final Registry registry;
  private final Reports reports;

  private final Installations installations;
  private final BundleSupervisor supervisor;
  private final HeldOffAddons heldOff;
  private final AddonStates states;
  private final SortedMap<String, ManagedAddon> managedAddons = new TreeMap<>();

  public Deployment(
      MainLoop loop,
      Registry registry,
      Reports reports,
      boolean hasWindow,
      Installations installations,
      BundleSupervisor supervisor,
      HeldOffAddons heldOff) {
    this.loop = loop;
    this.registry = registry;
    this.reports = reports;
    this.states =
        new AddonStates(
            loop, registry, reports, hasWindow, installations, supervisor, managedAddons);
    this.installations = installations;
    this.supervisor = supervisor;
    this.heldOff = heldOff;
  }

  public SortedMap<String, ManagedAddon> addons() {
    return Collections.unmodifiableSortedMap(managedAddons);
  }

  /**
   * Applies the profile's present records. This is needed at a start, and after other hosts have
   * changed the profile.
   */
  public void syncWithProfile() throws IOException {
    heldOff.read();
    List<Installation> records = installations.all();
    Set<String> gone = new HashSet<>(managedAddons.keySet());
    var changed = new ArrayList<ManagedAddon>();
    for (Installation record : records) {
      gone.remove(record.id());
      ManagedAddon managed =
          managedAddons.computeIfAbsent(record.id(), id -> new ManagedAddon(record));
      // The test for null avoids the record's equals method, which is slow to link during start-up.
      if (managed.latestRecord == null
          || !record.equals(managed.latestRecord)
          || !heldOff.reasonFor(record).equals(managed.heldOffReason)) {
        managed.latestRecord = record;
        managed.heldOffReason = heldOff.reasonFor(record);
        changed.add(managed);
      }
    }
    gone.forEach(
        id -> states.unload(requireNonNull(managedAddons.remove(id)), AddonState.DISABLED, ""));
    update(changed.stream().filter(managed -> !applyRecord(managed)).toList());
    if (!gone.isEmpty() || !changed.isEmpty()) {
      states.update();
    }
  }

  /** Installs, updates or enables add-ons. Either all of them change or none does. */
  public List<ManagedAddon> deploy(List<InstallationWithJar> batch) throws IOException {
    try {
      for (InstallationWithJar withJar : batch) {
        requireFitsHost(withJar);
      }
      List<Installation> saved =
          swapIn(
              batch.stream().filter(withJar -> heldOff.letsRun(withJar.installation())).toList(),
              () -> installations.save(batch));
      var put = new ArrayList<ManagedAddon>();
      for (Installation record : saved) {
        ManagedAddon managed =
            managedAddons.computeIfAbsent(record.id(), id -> new ManagedAddon(record));
        managed.installation = record;
        managed.latestRecord = record;
        managed.heldOffReason = heldOff.reasonFor(record);
        managed.rejection = "";
        if (!heldOff.letsRun(record)) {
          states.unload(managed, AddonState.DISABLED, managed.heldOffReason);
        }
        put.add(managed);
      }
      return put;
    } finally {
      states.update();
    }
  }

  public void disable(ManagedAddon managed) throws IOException {
    installations.disable(managed.id());
    syncWithProfile();
  }

  public void remove(ManagedAddon managed) throws IOException {
    installations.delete(managed.id());
    syncWithProfile();
    supervisor.errors.forget(managed.id());
  }

  /** Creates the components that have not been used yet, so that any failure shows. */
  public void verify(Collection<ManagedAddon> wanted) {
    wanted.forEach(states::verify);
    states.update();
  }

  /**
   * Creates the components of one add-on that has started lazily, so that any failure shows.
   *
   * @return that add-on; empty if none was left
   */
  public Optional<ManagedAddon> verifyNextLazilyStarted() {
    Optional<ManagedAddon> next =
        managedAddons.values().stream()
            .filter(managed -> managed.isLive() && !requireNonNull(managed.loaded).hasComponents)
            .findFirst();
    next.ifPresent(states::verify);
    // The cache learns if the add-on has become slow to start.
    next.filter(ManagedAddon::isLive)
        .ifPresent(managed -> supervisor.checkIsolation(requireNonNull(managed.loaded)));
    return next;
  }

  /**
   * Brings the states up to date after components have changed by themselves, as when a
   * configuration arrives. Returns whether any state has changed.
   */
  public boolean followComponents() {
    Supplier<List<String>> statuses =
        () -> managedAddons.values().stream().map(ManagedAddon::status).toList();
    List<String> before = statuses.get();
    states.update();
    return !before.equals(statuses.get());
  }

  /** Marks an add-on as failed, unless the bundle that failed has been unloaded meanwhile. */
  public void fail(LoadedAddon loaded, String reason) {
    ManagedAddon managed = managedAddons.get(loaded.id());
    if (managed != null && loaded.equals(managed.loaded)) {
      states.fail(managed, reason);
      states.update();
    }
  }

  /**
   * Applies an add-on's changed record. Returns false, and changes nothing, if another build is
   * loaded, because that takes a staged update.
   */
  private boolean applyRecord(ManagedAddon managed) {
    Installation record = requireNonNull(managed.latestRecord);
    boolean wanted = heldOff.letsRun(record);
    if (wanted && managed.loaded != null && !managed.installation.build().equals(record.build())) {
      return false;
    }
    managed.installation = record;
    if (!wanted) {
      states.unload(managed, AddonState.DISABLED, managed.heldOffReason);
    } else if (managed.loaded == null) {
      managed.setState(AddonState.WAITING, "");
    }
    return true;
  }

  /** Switches to the builds that another host has saved. */
  private void update(List<ManagedAddon> outdated) {
    Failures.causeOf(
            () -> {
              var batch = new ArrayList<InstallationWithJar>();
              for (ManagedAddon managed : outdated) {
                batch.add(installations.load(requireNonNull(managed.latestRecord)));
              }
              var unused = swapIn(batch, List::of);
              outdated.forEach(managed -> managed.rejection = "");
            })
        .ifPresent(
            cause ->
                outdated.forEach(
                    managed -> {
                      managed.rejection =
                          Messages.oneLine("Its update by another host was not loaded: " + cause);
                      reports.warn(managed.status() + " " + managed.rejection);
                    }));
  }

  private List<Installation> swapIn(
      List<InstallationWithJar> batch, SafeFiles.Work<List<Installation>> commit)
      throws IOException {
    if (batch.isEmpty()) {
      return commit.run();
    }
    StagedUpdate staged = stage(batch);
    List<Installation> saved;
    try {
      saved = commit.run();
    } catch (IOException | RuntimeException e) {
      supervisor.unload(staged.candidates());
      throw e;
    }
    List<LoadedAddon> replaced = staged.replaced();
    loop.run(
        () -> {
          // All old versions are withdrawn first, so that their clean-up code never meets a mix of
          // versions.
          replaced.forEach(loaded -> registry.withdraw(loaded.id()));
          staged.candidates().stream().filter(staged::hasStarted).forEach(states::admit);
        });
    for (LoadedAddon loaded : staged.candidates()) {
      ManagedAddon managed =
          managedAddons.computeIfAbsent(loaded.id(), id -> new ManagedAddon(loaded.installation));
      managed.installation = loaded.installation;
      managed.loaded = loaded;
      managed.setState(AddonState.WAITING, "");
    }
    states.publishExtensions();
    supervisor.unload(replaced);
    return saved;
  }

  /**
   * Starts the new versions beside the old ones. If they seem to fail because the old ones hold
   * something that only one can have, the old ones are stopped for a second try. Stopped versions
   * wait, so they start again if that try fails too.
   */
  private StagedUpdate stage(List<InstallationWithJar> batch) throws IOException {
    var staged = new StagedUpdate(supervisor, installations, managedAddons);
    try {
      staged.run(batch);
      return staged;
    } catch (MortiseException e) {
      if (!staged.mayHaveCollided()
          || !supervisor.extensions.pause(
              staged.replaced().stream().flatMap(LoadedAddon::installedBundle).toList())) {
        throw e;
      }
      LOG.info("Stopping the running version for a second try, since {}", e.getMessage());
    }
    StagedUpdate again = staged.repetition();
    for (LoadedAddon old : staged.replaced()) {
      states.unload(requireNonNull(managedAddons.get(old.id())), AddonState.WAITING, "");
    }
    again.run(batch);
    return again;
  }

  /**
   * Refuses an add-on that this host could never resolve, even though the add-on is not going to
   * run now.
   */
  private void requireFitsHost(InstallationWithJar withJar) throws IOException {
    if (!heldOff.letsRun(withJar.installation())) {
      LoadedAddon loaded = supervisor.load(withJar.withEnabled(false));
      Optional<ResolutionFailure> failure =
          supervisor.bundles.resolve(loaded.bundle()).filter(ResolutionFailure::inHost);
      supervisor.unload(List.of(loaded));
      if (failure.isPresent()) {
        throw new MortiseException(failure.get().reason());
      }
    }
  }
}
