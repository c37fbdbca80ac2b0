package mortise.addons;

import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import mortise.addons.osgi.AddonBundles;
import mortise.addons.osgi.Components;
import mortise.addons.osgi.Leaks;
import mortise.addons.osgi.Solitude;
import mortise.addons.osgi.Watchdog;
import mortise.addons.profile.ErrorLog;
import mortise.addons.profile.Halts;
import mortise.addons.profile.Memo;
import mortise.addons.profile.Parcel;
import mortise.api.context.MortiseException;
import mortise.base.LaunchProperties;
import mortise.wm.WindowManager;
import mortise.wm.state.HostSettings;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/**
 * Begins and ends the lives of bundles, so that no hang, crash or leak of theirs goes unnoticed.
 */
final class Supervisor {
  final Watchdog watchdog;
  final AddonBundles bundles;
  final Components components;
  final Halts halts;
  final ErrorLog errors;
  final Leaks leaks;
  final Memo memo;
  final Sleep sleep;

  /** While this holds, any callback that ends the process is held against its add-on. */
  volatile boolean hostIsStarting = true;

  private final WindowManager host;
  private final BiConsumer<Life, String> onFailureInUse;

  /**
   * A supervisor whose listener hears, on the main loop, of a component that failed at its first
   * use.
   */
  Supervisor(
      WindowManager host,
      BundleContext context,
      ServiceComponentRuntime runtime,
      BiConsumer<Life, String> onFailureInUse) {
    this.host = host;
    this.onFailureInUse = onFailureInUse;
    // An add-on that stands at a breakpoint does not hang.
    Supplier<Double> timeout =
        () ->
            Boolean.getBoolean(LaunchProperties.DEBUG)
                ? Double.POSITIVE_INFINITY
                : host.preferences().setting(HostSettings.START_TIMEOUT);
    this.watchdog =
        new Watchdog(() -> host.loop().isCurrent() ? timeout.get() : host.loop().call(timeout));
    this.bundles = new AddonBundles(context, watchdog);
    this.components = new Components(context, runtime, bundles);
    this.halts = new Halts(host.profile());
    this.errors = new ErrorLog(host.profile());
    this.leaks = new Leaks(host.reports()::warn);
    this.memo = new Memo(host.profile(), bundles.identity());
    this.sleep = new Sleep(memo, host.display().isPresent() || bundles.hasApplicationBundles());
  }

  /** Installs a bundle. None of its code runs yet. */
  Life begin(Parcel parcel) throws IOException {
    if (parcel.installation().enabled()) {
      halts.requireHarmless(parcel);
    }
    var life = new Life(parcel, this);
    if (Solitude.looksForOthers(life.install())) {
      sleep.end();
    }
    return life;
  }

  /** Like {@link #begin}, but while the host starts, an add-on that can is left asleep. */
  Life resume(Parcel parcel) throws IOException {
    Optional<Sleep.Notes> notes =
        hostIsStarting && !halts.suspects(parcel.installation().build())
            ? sleep.notesOf(parcel)
            : Optional.empty();
    if (notes.isEmpty()) {
      return begin(parcel);
    }
    var life = new Life(parcel, this);
    life.solitary = true;
    host.registry().expect(life.owner, notes.get().symbolicName(), notes.get().services());
    sleep.add(life);
    return life;
  }

  /** Notes whether a running add-on could sleep at the next start. */
  void study(Life life) {
    Bundle bundle = life.bundle();
    components
        .servicesIfSolitary(bundle)
        .ifPresent(
            services -> {
              life.solitary = true;
              sleep.note(
                  life.installation,
                  life.stamp,
                  new Sleep.Notes(bundle.getSymbolicName(), services));
            });
  }

  /** Starts a resolved bundle. */
  void start(Life life) {
    var unused =
        life.starting(
            () -> {
              AddonBundles.start(life.bundle());
              components.requireNoFailure(life.bundle());
              return true;
            });
  }

  /** Creates a started bundle's components, which otherwise happens at their first use. */
  void create(Life life) {
    var unused =
        life.starting(
            () -> {
              components.create(life.bundle());
              return true;
            });
  }

  /** Checks the ids of some add-ons' contributions, and asks each what it declares. */
  void check(List<Life> lives) {
    host.loop()
        .run(
            () ->
                host.declarations()
                    .check(
                        host.registry()
                            .checkCanGoLive(lives.stream().map(life -> life.owner).toList())));
  }

  /**
   * Stops and uninstalls bundles that have been withdrawn, each before those that it is wired to.
   */
  void end(Collection<Life> lives) {
    var order = new ArrayList<Life>();
    for (Life life : lives) {
      if (life.retire()) {
        order.add(life);
      }
      host.registry().forget(life.owner);
    }
    Map<Life, Integer> users =
        order.stream()
            .collect(
                toMap(life -> life, life -> bundles.withDependents(List.of(life.bundle())).size()));
    order.sort(Comparator.comparing(life -> users.getOrDefault(life, 0)));
    var checks = new ArrayList<Runnable>();
    for (Life life : order) {
      Runnable check = leaks.watch(life.bundle(), life.owner.toString());
      try {
        bundles.uninstall(life.bundle(), life.isStuck());
        checks.add(life.isStuck() ? () -> {} : check);
      } catch (MortiseException hung) {
        errors.add(life.installation, Slot.sentence(hung.getMessage()));
        host.reports().warn(life.owner + " was dropped, but " + hung.getMessage());
      }
    }
    bundles.refresh();
    checks.forEach(Runnable::run);
  }

  void failedInUse(Life life, String reason) {
    if (life.live) {
      onFailureInUse.accept(life, reason);
    }
  }
}
