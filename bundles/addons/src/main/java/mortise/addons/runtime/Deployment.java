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
 * Keeps the framework and the window manager in step with what is installed.
 *
 * <p>New versions pass a {@link StagedUpdate}, are saved, and only then take over. Until that last
 * step a failure leaves nothing changed. Failures read as the rest of a sentence.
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

  /** Takes up what the profile holds now: at a start, and after other hosts have changed it. */
  public void follow() throws IOException {
    heldOff.read();
    List<Installation> records = installations.all();
    Set<String> gone = new HashSet<>(managedAddons.keySet());
    var changed = new ArrayList<ManagedAddon>();
    for (Installation record : records) {
      gone.remove(record.id());
      ManagedAddon managed =
          managedAddons.computeIfAbsent(record.id(), id -> new ManagedAddon(record));
      // The test for null spares a start the linking of the record's equals.
      if (managed.seen == null
          || !record.equals(managed.seen)
          || !heldOff.on(record).equals(managed.hold)) {
        managed.seen = record;
        managed.hold = heldOff.on(record);
        changed.add(managed);
      }
    }
    gone.forEach(id -> unload(requireNonNull(managedAddons.remove(id)), AddonState.DISABLED, ""));
    update(changed.stream().filter(managed -> !takeUp(managed)).toList());
    if (!gone.isEmpty() || !changed.isEmpty()) {
      settle();
    }
  }

  /** Installs, updates or enables add-ons, all or none. */
  public List<ManagedAddon> put(List<InstallationWithJar> batch) throws IOException {
    try {
      for (InstallationWithJar withJar : batch) {
        requireFitsHost(withJar);
      }
      List<Installation> saved =
          takeOver(
              batch.stream().filter(withJar -> heldOff.letsRun(withJar.installation())).toList(),
              () -> installations.save(batch));
      var put = new ArrayList<ManagedAddon>();
      for (Installation record : saved) {
        ManagedAddon managed =
            managedAddons.computeIfAbsent(record.id(), id -> new ManagedAddon(record));
        managed.installation = record;
        managed.seen = record;
        managed.hold = heldOff.on(record);
        managed.rejection = "";
        if (!heldOff.letsRun(record)) {
          unload(managed, AddonState.DISABLED, managed.hold);
        }
        put.add(managed);
      }
      return put;
    } finally {
      settle();
    }
  }

  public void disable(ManagedAddon managed) throws IOException {
    installations.disable(managed.id());
    follow();
  }

  public void remove(ManagedAddon managed) throws IOException {
    installations.delete(managed.id());
    follow();
    supervisor.errors.forget(managed.id());
  }

  /** Creates the components that have not been used yet, so that any failure shows. */
  public void verify(Collection<ManagedAddon> wanted) {
    for (ManagedAddon managed : wanted) {
      LoadedAddon loaded = managed.loaded;
      if (loaded != null && loaded.live) {
        failOn(managed, () -> verify(loaded));
      }
    }
    settle();
  }

  /** Marks an add-on as failed, unless that life of it has ended meanwhile. */
  public void fail(LoadedAddon loaded, String reason) {
    ManagedAddon managed = managedAddons.get(loaded.id());
    if (managed != null && loaded.equals(managed.loaded)) {
      fail(managed, reason);
      settle();
    }
  }

  /** Returns false if a changed record needs a trial, since another build is running. */
  private boolean takeUp(ManagedAddon managed) {
    Installation record = requireNonNull(managed.seen);
    boolean wanted = heldOff.letsRun(record);
    if (wanted && managed.loaded != null && !managed.installation.build().equals(record.build())) {
      return false;
    }
    managed.installation = record;
    if (!wanted) {
      unload(managed, AddonState.DISABLED, managed.hold);
    } else if (managed.loaded == null) {
      managed.become(AddonState.WAITING, "");
    }
    return true;
  }

  /** Runs the builds that another host has saved. */
  private void update(List<ManagedAddon> outdated) {
    Failures.causeOf(
            () -> {
              var batch = new ArrayList<InstallationWithJar>();
              for (ManagedAddon managed : outdated) {
                batch.add(installations.load(requireNonNull(managed.seen)));
              }
              var unused = takeOver(batch, List::of);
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

  private List<Installation> takeOver(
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
      supervisor.end(staged.candidates());
      throw e;
    }
    List<LoadedAddon> replaced = staged.replaced();
    loop.run(
        () -> {
          // All the old go first, so that no farewell of theirs meets a mix of versions.
          replaced.forEach(loaded -> registry.withdraw(loaded.id()));
          staged.candidates().stream().filter(staged::hasStarted).forEach(this::admit);
        });
    for (LoadedAddon loaded : staged.candidates()) {
      ManagedAddon managed =
          managedAddons.computeIfAbsent(loaded.id(), id -> new ManagedAddon(loaded.installation));
      managed.installation = loaded.installation;
      managed.loaded = loaded;
      managed.become(AddonState.WAITING, "");
    }
    supervisor.end(replaced);
    return saved;
  }

  /** What is not going to run now is still refused if it never could. */
  private void requireFitsHost(InstallationWithJar withJar) throws IOException {
    if (!heldOff.letsRun(withJar.installation())) {
      LoadedAddon loaded = supervisor.begin(withJar.withEnabled(false));
      Optional<ResolutionFailure> failure =
          supervisor.bundles.resolve(loaded.bundle()).filter(ResolutionFailure::inHost);
      supervisor.end(List.of(loaded));
      if (failure.isPresent()) {
        throw new MortiseException(failure.get().reason());
      }
    }
  }

  /** Starts what no longer has to wait, and finds out what the rest is waiting for. */
  private void settle() {
    long failures;
    do {
      failures = countFailed();
      forEachWaiting(
          managed -> managed.loaded == null,
          managed -> managed.loaded = supervisor.resume(installations.load(managed.installation)));
      var woken = new HashSet<LoadedAddon>();
      forEachWaiting(
          managed -> managed.loaded != null && !managed.loaded.live,
          managed -> wake(managed, woken));
      // Only now is every service there that one of them may need.
      forEachWaiting(
          managed -> woken.contains(managed.loaded),
          managed -> goLive(requireNonNull(managed.loaded)));
      for (ManagedAddon managed : managedAddons.values()) {
        LoadedAddon loaded = managed.loaded;
        if (loaded != null && loaded.live) {
          failOn(managed, () -> review(managed, loaded));
        }
      }
    } while (countFailed() != failures);
  }

  private void wake(ManagedAddon managed, Set<LoadedAddon> woken) {
    LoadedAddon loaded = requireNonNull(managed.loaded);
    if (!loaded.hasBundle()) {
      woken.add(loaded);
      return;
    }
    Optional<ResolutionFailure> failure = supervisor.bundles.resolve(loaded.bundle());
    if (failure.isPresent()) {
      managed.become(AddonState.WAITING, failure.get().reason());
    } else {
      supervisor.start(loaded);
      woken.add(loaded);
    }
  }

  /**
   * A start with no window leaves components to their first use. With one, a slow first use would
   * freeze it.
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
    supervisor.create(loaded);
    supervisor.check(List.of(loaded));
  }

  private void review(ManagedAddon managed, LoadedAddon loaded) {
    if (loaded.solitary) {
      managed.become(AddonState.ENABLED, "");
      return;
    }
    supervisor.components.requireNoFailure(loaded.bundle());
    Optional<String> unsatisfied = supervisor.components.unsatisfied(loaded.bundle());
    managed.become(
        unsatisfied.isPresent() ? AddonState.WAITING : AddonState.ENABLED, unsatisfied.orElse(""));
    if (unsatisfied.isEmpty()) {
      supervisor.study(loaded);
    }
  }

  private long countFailed() {
    return managedAddons.values().stream()
        .filter(managed -> managed.state == AddonState.FAILED)
        .count();
  }

  private interface SlotWork {
    void on(ManagedAddon managed) throws IOException;
  }

  private void forEachWaiting(Predicate<ManagedAddon> which, SlotWork work) {
    for (ManagedAddon managed : managedAddons.values()) {
      if (managed.state == AddonState.WAITING && which.test(managed)) {
        failOn(managed, () -> work.on(managed));
      }
    }
  }

  private void failOn(ManagedAddon managed, Failures.Action step) {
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

  /** Ends an add-on's life, and those of all that are wired to it. These then wait. */
  private void unload(ManagedAddon managed, AddonState state, String reason) {
    LoadedAddon loaded = managed.loaded;
    managed.loaded = null;
    managed.become(state, reason);
    if (loaded != null) {
      Collection<Bundle> closure = supervisor.bundles.withDependents(loaded.awake().toList());
      var ending = new ArrayList<LoadedAddon>();
      for (ManagedAddon other : managedAddons.values()) {
        if (other.loaded != null && other.loaded.awake().anyMatch(closure::contains)) {
          ending.add(other.loaded);
          other.loaded = null;
          other.become(AddonState.WAITING, "");
        }
      }
      ending.add(loaded);
      loop.run(() -> ending.forEach(each -> registry.withdraw(each.id())));
      supervisor.end(ending);
    }
  }
}
