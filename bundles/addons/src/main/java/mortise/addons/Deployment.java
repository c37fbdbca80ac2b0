package mortise.addons;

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
import mortise.addons.osgi.Shortfall;
import mortise.addons.profile.Installation;
import mortise.addons.profile.Installations;
import mortise.addons.profile.Parcel;
import mortise.api.addon.AddonState;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.data.file.SafeFiles;
import mortise.wm.WindowManager;
import org.osgi.framework.Bundle;

/**
 * Keeps the framework and the window manager in step with what is installed.
 *
 * <p>New versions pass a {@link Trial}, are saved, and only then take over. Until that last step a
 * failure leaves nothing changed. Failures read as the rest of a sentence.
 */
final class Deployment {
  private final WindowManager host;
  private final Installations installations;
  private final Supervisor supervisor;
  private final Holds holds;
  private final SortedMap<String, Slot> slots = new TreeMap<>();

  Deployment(WindowManager host, Installations installations, Supervisor supervisor, Holds holds) {
    this.host = host;
    this.installations = installations;
    this.supervisor = supervisor;
    this.holds = holds;
  }

  SortedMap<String, Slot> slots() {
    return Collections.unmodifiableSortedMap(slots);
  }

  /** Takes up what the profile holds now: at a start, and after other hosts have changed it. */
  void follow() throws IOException {
    holds.read();
    List<Installation> records = installations.all();
    Set<String> gone = new HashSet<>(slots.keySet());
    var changed = new ArrayList<Slot>();
    for (Installation record : records) {
      gone.remove(record.id());
      Slot slot = slots.computeIfAbsent(record.id(), id -> new Slot(record));
      // The test for null spares a start the linking of the record's equals.
      if (slot.seen == null || !record.equals(slot.seen) || !holds.on(record).equals(slot.hold)) {
        slot.seen = record;
        slot.hold = holds.on(record);
        changed.add(slot);
      }
    }
    gone.forEach(id -> unload(requireNonNull(slots.remove(id)), AddonState.DISABLED, ""));
    update(changed.stream().filter(slot -> !takeUp(slot)).toList());
    if (!gone.isEmpty() || !changed.isEmpty()) {
      settle();
    }
  }

  /** Installs, updates or enables add-ons, all or none. */
  List<Slot> put(List<Parcel> parcels) throws IOException {
    try {
      for (Parcel parcel : parcels) {
        requireFitsHost(parcel);
      }
      List<Installation> saved =
          takeOver(
              parcels.stream().filter(parcel -> holds.letsRun(parcel.installation())).toList(),
              () -> installations.save(parcels));
      var put = new ArrayList<Slot>();
      for (Installation record : saved) {
        Slot slot = slots.computeIfAbsent(record.id(), id -> new Slot(record));
        slot.installation = record;
        slot.seen = record;
        slot.hold = holds.on(record);
        slot.rejection = "";
        if (!holds.letsRun(record)) {
          unload(slot, AddonState.DISABLED, slot.hold);
        }
        put.add(slot);
      }
      return put;
    } finally {
      settle();
    }
  }

  void disable(Slot slot) throws IOException {
    installations.disable(slot.id());
    follow();
  }

  void remove(Slot slot) throws IOException {
    installations.delete(slot.id());
    follow();
    supervisor.errors.forget(slot.id());
  }

  /** Creates the components that have not been used yet, so that any failure shows. */
  void verify(Collection<Slot> wanted) {
    for (Slot slot : wanted) {
      Life life = slot.life;
      if (life != null && life.live) {
        failOn(slot, () -> verify(life));
      }
    }
    settle();
  }

  /** Marks an add-on as failed, unless that life of it has ended meanwhile. */
  void fail(Life life, String reason) {
    Slot slot = slots.get(life.id());
    if (slot != null && life.equals(slot.life)) {
      fail(slot, reason);
      settle();
    }
  }

  /** Returns false if a changed record needs a trial, since another build is running. */
  private boolean takeUp(Slot slot) {
    Installation record = requireNonNull(slot.seen);
    boolean wanted = holds.letsRun(record);
    if (wanted && slot.life != null && !slot.installation.build().equals(record.build())) {
      return false;
    }
    slot.installation = record;
    if (!wanted) {
      unload(slot, AddonState.DISABLED, slot.hold);
    } else if (slot.life == null) {
      slot.become(AddonState.WAITING, "");
    }
    return true;
  }

  /** Runs the builds that another host has saved. */
  private void update(List<Slot> outdated) {
    Step.causeOf(
            () -> {
              var parcels = new ArrayList<Parcel>();
              for (Slot slot : outdated) {
                parcels.add(installations.load(requireNonNull(slot.seen)));
              }
              var unused = takeOver(parcels, List::of);
              outdated.forEach(slot -> slot.rejection = "");
            })
        .ifPresent(
            cause ->
                outdated.forEach(
                    slot -> {
                      slot.rejection =
                          Messages.oneLine("Its update by another host was not loaded: " + cause);
                      host.reports().warn(slot.status() + " " + slot.rejection);
                    }));
  }

  private List<Installation> takeOver(
      List<Parcel> parcels, SafeFiles.Work<List<Installation>> commit) throws IOException {
    if (parcels.isEmpty()) {
      return commit.run();
    }
    var trial = new Trial(supervisor, installations, slots);
    List<Installation> saved;
    try {
      trial.run(parcels);
      saved = commit.run();
    } catch (IOException | RuntimeException e) {
      supervisor.end(trial.candidates());
      throw e;
    }
    List<Life> replaced = trial.replaced();
    host.loop()
        .run(
            () -> {
              // All the old go first, so that no farewell of theirs meets a mix of versions.
              replaced.forEach(life -> host.registry().withdraw(life.id()));
              trial.candidates().stream().filter(trial::hasStarted).forEach(this::admit);
            });
    for (Life life : trial.candidates()) {
      Slot slot = slots.computeIfAbsent(life.id(), id -> new Slot(life.installation));
      slot.installation = life.installation;
      slot.life = life;
      slot.become(AddonState.WAITING, "");
    }
    supervisor.end(replaced);
    return saved;
  }

  /** What is not going to run now is still refused if it never could. */
  private void requireFitsHost(Parcel parcel) throws IOException {
    if (!holds.letsRun(parcel.installation())) {
      Life life = supervisor.begin(parcel.withEnabled(false));
      Optional<Shortfall> shortfall =
          supervisor.bundles.resolve(life.bundle()).filter(Shortfall::inHost);
      supervisor.end(List.of(life));
      if (shortfall.isPresent()) {
        throw new MortiseException(shortfall.get().reason());
      }
    }
  }

  /** Starts what no longer has to wait, and finds out what the rest is waiting for. */
  private void settle() {
    long failures;
    do {
      failures = countFailed();
      forEachWaiting(
          slot -> slot.life == null,
          slot -> slot.life = supervisor.resume(installations.load(slot.installation)));
      var woken = new HashSet<Life>();
      forEachWaiting(slot -> slot.life != null && !slot.life.live, slot -> wake(slot, woken));
      // Only now is every service there that one of them may need.
      forEachWaiting(slot -> woken.contains(slot.life), slot -> goLive(requireNonNull(slot.life)));
      for (Slot slot : slots.values()) {
        Life life = slot.life;
        if (life != null && life.live) {
          failOn(slot, () -> review(slot, life));
        }
      }
    } while (countFailed() != failures);
  }

  private void wake(Slot slot, Set<Life> woken) {
    Life life = requireNonNull(slot.life);
    if (!life.hasBundle()) {
      woken.add(life);
      return;
    }
    Optional<Shortfall> shortfall = supervisor.bundles.resolve(life.bundle());
    if (shortfall.isPresent()) {
      slot.become(AddonState.WAITING, shortfall.get().reason());
    } else {
      supervisor.start(life);
      woken.add(life);
    }
  }

  /**
   * A start with no window leaves components to their first use. With one, a slow first use would
   * freeze it.
   */
  private void goLive(Life life) {
    if (!supervisor.hostIsStarting || host.display().isPresent()) {
      verify(life);
    }
    host.loop()
        .run(
            () -> {
              host.registry().checkCanGoLive(List.of(life.owner));
              admit(life);
            });
  }

  private void admit(Life life) {
    host.registry().admit(life.owner);
    life.live = true;
  }

  private void verify(Life life) {
    supervisor.create(life);
    supervisor.check(List.of(life));
  }

  private void review(Slot slot, Life life) {
    if (life.solitary) {
      slot.become(AddonState.ENABLED, "");
      return;
    }
    supervisor.components.requireNoFailure(life.bundle());
    Optional<String> unsatisfied = supervisor.components.unsatisfied(life.bundle());
    slot.become(
        unsatisfied.isPresent() ? AddonState.WAITING : AddonState.ENABLED, unsatisfied.orElse(""));
    if (unsatisfied.isEmpty()) {
      supervisor.study(life);
    }
  }

  private long countFailed() {
    return slots.values().stream().filter(slot -> slot.state == AddonState.FAILED).count();
  }

  private interface SlotWork {
    void on(Slot slot) throws IOException;
  }

  private void forEachWaiting(Predicate<Slot> which, SlotWork work) {
    for (Slot slot : slots.values()) {
      if (slot.state == AddonState.WAITING && which.test(slot)) {
        failOn(slot, () -> work.on(slot));
      }
    }
  }

  private void failOn(Slot slot, Step step) {
    Step.causeOf(step).ifPresent(cause -> fail(slot, cause));
  }

  private void fail(Slot slot, String cause) {
    if (Thread.currentThread().isInterrupted()) {
      throw new MortiseException("the host is stopping.");
    }
    unload(slot, AddonState.FAILED, cause);
    supervisor.errors.add(slot.installation, slot.reason);
    host.reports().warn(slot.status());
  }

  /** Ends an add-on's life, and those of all that are wired to it. These then wait. */
  private void unload(Slot slot, AddonState state, String reason) {
    Life life = slot.life;
    slot.life = null;
    slot.become(state, reason);
    if (life != null) {
      Collection<Bundle> closure = supervisor.bundles.withDependents(life.awake().toList());
      var ending = new ArrayList<Life>();
      for (Slot other : slots.values()) {
        if (other.life != null && other.life.awake().anyMatch(closure::contains)) {
          ending.add(other.life);
          other.life = null;
          other.become(AddonState.WAITING, "");
        }
      }
      ending.add(life);
      host.loop().run(() -> ending.forEach(each -> host.registry().withdraw(each.id())));
      supervisor.end(ending);
    }
  }
}
