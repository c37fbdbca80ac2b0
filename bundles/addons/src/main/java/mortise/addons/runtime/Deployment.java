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
import java.util.function.Predicate;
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
import org.osgi.framework.Bundle;

/**
 * Keeps the framework and the kernel's registry in step with the installed add-ons.
 *
 * <p>New versions pass a {@link StagedUpdate}, are saved, and only then replace the old ones. A
 * failure before that last step changes nothing. A failure's message is a {@linkplain Failures
 * cause}.
 */
public final class Deployment {
  private final MainLoop loop;
  private final Registry registry;
  private final Reports reports;
  private final boolean hasWindow;
  private final Installations installations;
  private final BundleSupervisor supervisor;
  private final HeldOffAddons heldOff;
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
    this.hasWindow = hasWindow;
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
    gone.forEach(id -> unload(requireNonNull(managedAddons.remove(id)), AddonState.DISABLED, ""));
    update(changed.stream().filter(managed -> !applyRecord(managed)).toList());
    if (!gone.isEmpty() || !changed.isEmpty()) {
      updateStates();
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
          unload(managed, AddonState.DISABLED, managed.heldOffReason);
        }
        put.add(managed);
      }
      return put;
    } finally {
      updateStates();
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
    for (ManagedAddon managed : wanted) {
      LoadedAddon loaded = managed.loaded;
      if (loaded != null && loaded.live) {
        runOrFail(managed, () -> verify(loaded));
      }
    }
    updateStates();
  }

  /** Marks an add-on as failed, unless the bundle that failed has been unloaded meanwhile. */
  public void fail(LoadedAddon loaded, String reason) {
    ManagedAddon managed = managedAddons.get(loaded.id());
    if (managed != null && loaded.equals(managed.loaded)) {
      fail(managed, reason);
      updateStates();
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
      unload(managed, AddonState.DISABLED, managed.heldOffReason);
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
    var staged = new StagedUpdate(supervisor, installations, managedAddons);
    List<Installation> saved;
    try {
      staged.run(batch);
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
          staged.candidates().stream().filter(staged::hasStarted).forEach(this::admit);
        });
    for (LoadedAddon loaded : staged.candidates()) {
      ManagedAddon managed =
          managedAddons.computeIfAbsent(loaded.id(), id -> new ManagedAddon(loaded.installation));
      managed.installation = loaded.installation;
      managed.loaded = loaded;
      managed.setState(AddonState.WAITING, "");
    }
    supervisor.unload(replaced);
    return saved;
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

  /**
   * Starts the waiting add-ons that can start, and finds out what the others are waiting for. A
   * failure can affect other add-ons, so this repeats until no more fail.
   */
  private void updateStates() {
    long failures;
    do {
      failures = countFailed();
      forEachWaiting(
          managed -> managed.loaded == null,
          managed ->
              managed.loaded = supervisor.loadLazily(installations.load(managed.installation)));
      var started = new HashSet<LoadedAddon>();
      forEachWaiting(
          managed -> managed.loaded != null && !managed.loaded.live,
          managed -> resolveAndStart(managed, started));
      // Add-ons go live only after all have started, because one may need another's services.
      forEachWaiting(
          managed -> started.contains(managed.loaded),
          managed -> goLive(requireNonNull(managed.loaded)));
      for (ManagedAddon managed : managedAddons.values()) {
        LoadedAddon loaded = managed.loaded;
        if (loaded != null && loaded.live) {
          runOrFail(managed, () -> updateState(managed, loaded));
        }
      }
    } while (countFailed() != failures);
  }

  private void resolveAndStart(ManagedAddon managed, Set<LoadedAddon> started) {
    LoadedAddon loaded = requireNonNull(managed.loaded);
    if (!loaded.hasBundle()) {
      started.add(loaded);
      return;
    }
    Optional<ResolutionFailure> failure = supervisor.bundles.resolve(loaded.bundle());
    if (failure.isPresent()) {
      managed.setState(AddonState.WAITING, failure.get().reason());
    } else {
      supervisor.start(loaded);
      started.add(loaded);
    }
  }

  /**
   * Admits an add-on's contributions. While a host with no window starts, components are left to be
   * created at their first use. With a window they are created now, because a slow first use would
   * freeze the window.
   */
  private void goLive(LoadedAddon loaded) {
    if (!supervisor.hostIsStarting || hasWindow) {
      verify(loaded);
    }
    loop.run(
        () -> {
          registry.checkCanGoLive(List.of(loaded.owner));
          admit(loaded);
        });
  }

  private void admit(LoadedAddon loaded) {
    registry.admit(loaded.owner);
    loaded.live = true;
  }

  private void verify(LoadedAddon loaded) {
    supervisor.createComponents(loaded);
    supervisor.checkContributions(List.of(loaded));
  }

  private void updateState(ManagedAddon managed, LoadedAddon loaded) {
    if (loaded.isolated) {
      managed.setState(AddonState.ENABLED, "");
      return;
    }
    supervisor.components.requireNoFailure(loaded.bundle());
    Optional<String> unsatisfied = supervisor.components.unsatisfied(loaded.bundle());
    managed.setState(
        unsatisfied.isPresent() ? AddonState.WAITING : AddonState.ENABLED, unsatisfied.orElse(""));
    if (unsatisfied.isEmpty()) {
      supervisor.checkIsolation(loaded);
    }
  }

  private long countFailed() {
    return managedAddons.values().stream()
        .filter(managed -> managed.state == AddonState.FAILED)
        .count();
  }

  private interface AddonAction {
    void on(ManagedAddon managed) throws IOException;
  }

  private void forEachWaiting(Predicate<ManagedAddon> which, AddonAction work) {
    for (ManagedAddon managed : managedAddons.values()) {
      if (managed.state == AddonState.WAITING && which.test(managed)) {
        runOrFail(managed, () -> work.on(managed));
      }
    }
  }

  private void runOrFail(ManagedAddon managed, Failures.Action step) {
    Failures.causeOf(step).ifPresent(cause -> fail(managed, cause));
  }

  private void fail(ManagedAddon managed, String cause) {
    if (Thread.currentThread().isInterrupted()) {
      throw new MortiseException("the host is stopping.");
    }
    unload(managed, AddonState.FAILED, cause);
    supervisor.errors.add(managed.installation, managed.reason);
    reports.warn(managed.status());
  }

  /** Unloads an add-on and every add-on that is wired to it. Those dependents then wait. */
  private void unload(ManagedAddon managed, AddonState state, String reason) {
    LoadedAddon loaded = managed.loaded;
    managed.loaded = null;
    managed.setState(state, reason);
    if (loaded != null) {
      Collection<Bundle> closure =
          supervisor.bundles.withDependents(loaded.installedBundle().toList());
      var ending = new ArrayList<LoadedAddon>();
      for (ManagedAddon other : managedAddons.values()) {
        if (other.loaded != null && other.loaded.installedBundle().anyMatch(closure::contains)) {
          ending.add(other.loaded);
          other.loaded = null;
          other.setState(AddonState.WAITING, "");
        }
      }
      ending.add(loaded);
      loop.run(() -> ending.forEach(each -> registry.withdraw(each.id())));
      supervisor.unload(ending);
    }
  }
}
