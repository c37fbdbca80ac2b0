package mortise.addons;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import mortise.addons.osgi.AddonBundles;
import mortise.addons.osgi.Components;
import mortise.addons.osgi.Shortfall;
import mortise.addons.profile.Installation;
import mortise.addons.profile.Installations;
import mortise.api.addon.AddonState;
import mortise.api.context.MortiseException;
import mortise.wm.Declarations;
import mortise.wm.WindowManager;
import mortise.wm.registry.Owner;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/**
 * Keeps the framework and the window manager in step with what is installed.
 *
 * <p>A new version is resolved, started and checked beside the old one, then saved, and only then
 * takes over. Until that last step a failure leaves nothing changed. Failures read as the rest of a
 * sentence.
 */
final class Deployment {
  private final WindowManager host;
  private final Installations installations;
  private final AddonBundles bundles;
  private final Components components;
  private final boolean safeMode;
  private final SortedMap<String, Slot> slots = new TreeMap<>();

  Deployment(
      WindowManager host,
      Installations installations,
      AddonBundles bundles,
      Components components,
      boolean safeMode) {
    this.host = host;
    this.installations = installations;
    this.bundles = bundles;
    this.components = components;
    this.safeMode = safeMode;
  }

  SortedMap<String, Slot> slots() {
    return Collections.unmodifiableSortedMap(slots);
  }

  /** Takes up what the profile holds. Components are made at their first use. */
  void restore() throws IOException {
    for (Installation installation : installations.all()) {
      var slot = new Slot(installation);
      slots.put(slot.id(), slot);
      if (installation.enabled() && safeMode) {
        slot.become(AddonState.DISABLED, "Safe mode is on.");
      } else if (installation.enabled()) {
        failOn(
            slot,
            () -> {
              slot.bundle = bundles.install(slot.id(), installations.jarOf(installation));
              slot.become(AddonState.WAITING, "");
            });
      }
    }
    settle();
  }

  /** Installs, updates or enables an add-on, completely or not at all. */
  Slot put(Installation next, byte[] jar) throws IOException {
    Slot slot = slots.getOrDefault(next.id(), new Slot(next));
    Bundle candidate = bundles.install(next.id(), jar);
    boolean started;
    try {
      started = tryOut(next, candidate, slot);
      installations.save(next, jar);
    } catch (IOException | RuntimeException e) {
      bundles.uninstall(candidate);
      settle();
      throw e;
    }
    Bundle old = slot.bundle;
    withdrawDependents(old);
    host.loop()
        .run(
            () -> {
              if (started) {
                host.registry().admit(candidate, ownerOf(next, candidate));
              } else {
                host.registry().withdraw(next.id());
              }
            });
    if (old != null) {
      bundles.uninstall(old);
    }
    slots.put(next.id(), slot);
    slot.installation = next;
    slot.bundle = candidate;
    slot.live = started;
    slot.rejection = "";
    slot.become(AddonState.WAITING, "");
    if (!next.enabled()) {
      unload(slot, AddonState.DISABLED, "");
    }
    settle();
    return slot;
  }

  void disable(Slot slot) throws IOException {
    installations.disable(slot.id());
    slot.installation = slot.installation.withEnabled(false);
    unload(slot, AddonState.DISABLED, "");
    settle();
  }

  void remove(Slot slot) throws IOException {
    installations.delete(slot.id());
    unload(slot, AddonState.DISABLED, "");
    slots.remove(slot.id());
    settle();
  }

  /** Creates the components that have not been used yet, so that any failure shows. */
  void verifyAll() {
    for (Slot slot : slots.values()) {
      Bundle bundle = slot.bundle;
      if (slot.live && bundle != null) {
        failOn(slot, () -> verify(bundle, slot.installation));
      }
    }
    settle();
  }

  /** Whether the candidate started. It need not if it is disabled, or is new and has to wait. */
  private boolean tryOut(Installation next, Bundle candidate, Slot slot) {
    Optional<Shortfall> shortfall = bundles.resolve(candidate);
    if (shortfall.isPresent() && (shortfall.get().inHost() || (slot.live && next.enabled()))) {
      throw new MortiseException(shortfall.get().reason());
    }
    if (shortfall.isPresent() || !next.enabled()) {
      return false;
    }
    if (slot.bundle != null) {
      bundles.requireSuccessor(slot.bundle, candidate);
    }
    bundles.start(candidate);
    verify(candidate, next);
    Optional<String> unsatisfied = components.unsatisfied(candidate);
    if (unsatisfied.isPresent() && slot.state == AddonState.ENABLED) {
      throw new MortiseException(unsatisfied.get());
    }
    return true;
  }

  private void verify(Bundle bundle, Installation installation) {
    components.create(bundle);
    host.loop()
        .run(
            () ->
                Declarations.check(
                    host, host.registry().vet(bundle, ownerOf(installation, bundle))));
  }

  /** Starts what no longer has to wait, and finds out what the rest is waiting for. */
  private void settle() {
    boolean again = true;
    while (again) {
      again = false;
      for (Slot slot : slots.values()) {
        Bundle bundle = slot.bundle;
        if (bundle != null && !slot.live) {
          failOn(slot, () -> wake(slot, bundle));
          again |= slot.bundle == null;
        }
      }
    }
    for (Slot slot : slots.values()) {
      Bundle bundle = slot.bundle;
      if (bundle != null && slot.live) {
        Optional<String> unsatisfied = components.unsatisfied(bundle);
        slot.become(
            unsatisfied.isPresent() ? AddonState.WAITING : AddonState.ENABLED,
            unsatisfied.orElse(""));
      }
    }
  }

  private void wake(Slot slot, Bundle bundle) {
    Optional<Shortfall> shortfall = bundles.resolve(bundle);
    if (shortfall.isPresent()) {
      slot.become(AddonState.WAITING, shortfall.get().reason());
      return;
    }
    bundles.start(bundle);
    components.requireNoFailure(bundle);
    Owner owner = ownerOf(slot.installation, bundle);
    host.loop()
        .run(
            () -> {
              host.registry().vet(bundle, owner);
              host.registry().admit(bundle, owner);
            });
    slot.live = true;
  }

  private void failOn(Slot slot, Step step) {
    Step.causeOf(step)
        .ifPresent(
            cause -> {
              unload(slot, AddonState.FAILED, cause);
              host.reports().warn(slot.status());
            });
  }

  private void unload(Slot slot, AddonState state, String reason) {
    Bundle bundle = slot.bundle;
    if (bundle != null) {
      withdrawDependents(bundle);
      host.loop().run(() -> host.registry().withdraw(slot.id()));
      bundles.uninstall(bundle);
    }
    slot.bundle = null;
    slot.live = false;
    slot.become(state, reason);
  }

  private void withdrawDependents(@Nullable Bundle bundle) {
    for (Bundle dependent : bundle == null ? List.<Bundle>of() : bundles.dependents(bundle)) {
      Slot slot = slots.get(AddonBundles.idOf(dependent));
      if (slot != null && dependent.equals(slot.bundle)) {
        host.loop().run(() -> host.registry().withdraw(slot.id()));
        slot.live = false;
      }
    }
  }

  private static Owner ownerOf(Installation installation, Bundle bundle) {
    return new Owner(installation.id(), installation.description().name(), bundle);
  }
}
