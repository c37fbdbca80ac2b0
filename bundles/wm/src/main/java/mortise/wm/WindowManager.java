package mortise.wm;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import mortise.api.addon.AddonInfo;
import mortise.base.Console;
import mortise.base.LaunchProperties;
import mortise.data.Store;
import mortise.data.UndoHistory;
import mortise.wm.call.Calls;
import mortise.wm.call.Input;
import mortise.wm.call.LastOperation;
import mortise.wm.call.Modals;
import mortise.wm.call.Performer;
import mortise.wm.call.Polls;
import mortise.wm.call.Transactions;
import mortise.wm.context.Contexts;
import mortise.wm.document.Documents;
import mortise.wm.journal.Journal;
import mortise.wm.keymap.KeyEdit;
import mortise.wm.keymap.Keymaps;
import mortise.wm.layout.Drawing;
import mortise.wm.registry.Owner;
import mortise.wm.registry.Registry;
import mortise.wm.screen.Camera;
import mortise.wm.screen.Canvases;
import mortise.wm.screen.Geometry;
import mortise.wm.screen.InterfaceFile;
import mortise.wm.screen.Screens;
import mortise.wm.shelf.Shelf;
import mortise.wm.time.Clock;
import mortise.wm.time.Handlers;
import mortise.wm.time.Jobs;
import mortise.wm.time.Timers;
import mortise.wm.time.Vigil;
import org.osgi.framework.BundleContext;

/**
 * The running kernel, as a service for the host's own bundles. Except for {@link #loop} and {@link
 * #reports}, its parts are used on the main loop.
 */
public final class WindowManager {
  private static final int STOP_SECONDS = 3;

  private final String name;
  private final Path profile;
  private final Optional<Path> defaults;
  private final MainLoop loop;
  private final Optional<Display> display;
  private final Reports reports;
  private final Registry registry;
  private final HostData data;
  private final UndoHistory history;
  private final Contexts contexts;
  private final Transactions transactions;
  private final Performer performer;
  private final Polls polls;
  private final Calls calls;
  private final LastOperation lastOperation;
  private final Modals modals;
  private final Input input;
  private final Clock clock;
  private final Timers timers;
  private final Jobs jobs;
  private final Handlers handlers;
  private final Documents documents;
  private final Drawing drawing;
  private final Keymaps keymaps;
  private final Screens screens;
  private final Geometry geometry;
  private final Canvases canvases;
  private final InterfaceFile interfaceFile;
  private final Clipboard clipboard;
  private final Journal journal;
  private final Vigil vigil;
  private final Shelf shelf;
  private final Supplier<Optional<Camera>> camera;
  private final AtomicBoolean redrawQueued = new AtomicBoolean();
  private final CountDownLatch quit = new CountDownLatch(1);

  WindowManager(
      BundleContext bundles,
      Path profile,
      Console console,
      Executor thread,
      Optional<Display> display,
      Supplier<Optional<Camera>> camera) {
    MainLoop main = new MainLoop(thread);
    this.name = Owner.nameOfApplication(bundles);
    this.profile = profile;
    this.defaults =
        Optional.ofNullable(bundles.getProperty(LaunchProperties.DEFAULTS)).map(Path::of);
    this.loop = main;
    this.display = display;
    this.reports =
        new Reports(
            console,
            report -> display.ifPresent(shown -> main.execute(() -> shown.report(report))));
    this.registry = new Registry(bundles, reports::error);
    var store = new Store(loop::isCurrent, reports::warn);
    // The parts reach each other through this, but only once it is complete.
    this.data = new HostData(this, store, profile, reports);
    this.history = new UndoHistory(store);
    this.contexts = new Contexts(this);
    this.transactions = new Transactions(this, store);
    this.performer = new Performer(this);
    this.polls = new Polls(this);
    this.calls = new Calls(this);
    this.lastOperation = new LastOperation(this);
    this.modals = new Modals(this);
    this.input = new Input(this);
    this.clock =
        new Clock(this, Boolean.parseBoolean(bundles.getProperty(LaunchProperties.VIRTUAL_CLOCK)));
    this.timers = new Timers(this);
    this.jobs = new Jobs(this);
    this.handlers = new Handlers(this);
    this.documents = new Documents(this, profile, reports);
    this.keymaps = new Keymaps(registry, KeyEdit.fileIn(profile, reports::warn));
    this.journal = new Journal(this);
    this.vigil = new Vigil(this);
    this.shelf = new Shelf(profile, reports::warn);
    this.drawing = new Drawing(this);
    this.screens = new Screens(store, registry);
    this.geometry = new Geometry(this);
    this.canvases = new Canvases(this);
    this.interfaceFile = new InterfaceFile(this, profile);
    this.clipboard = new Clipboard(display);
    this.camera = camera;
    // Modal runs go first, since cancelling one may start a timer.
    registry.beforeWithdrawal(modals::cancelThoseOf);
    registry.beforeWithdrawal(timers::cancelThoseOf);
    registry.beforeWithdrawal(jobs::cancelThoseOf);
    registry.beforeWithdrawal(owner -> documents.rememberOwners());
    registry.beforeWithdrawal(owner -> journal.rememberSecrets());
    registry.open(this::changed);
  }

  /** The application's name. */
  public String name() {
    return name;
  }

  public Path profile() {
    return profile;
  }

  /** See {@link LaunchProperties#DEFAULTS}. */
  public Optional<Path> defaults() {
    return defaults;
  }

  public MainLoop loop() {
    return loop;
  }

  public Reports reports() {
    return reports;
  }

  public Registry registry() {
    return registry;
  }

  public HostData data() {
    return data;
  }

  public UndoHistory history() {
    return history;
  }

  public Contexts contexts() {
    return contexts;
  }

  public Transactions transactions() {
    return transactions;
  }

  public Performer performer() {
    return performer;
  }

  public Polls polls() {
    return polls;
  }

  public Calls calls() {
    return calls;
  }

  public LastOperation lastOperation() {
    return lastOperation;
  }

  public Modals modals() {
    return modals;
  }

  public Input input() {
    return input;
  }

  public Clock clock() {
    return clock;
  }

  public Timers timers() {
    return timers;
  }

  public Jobs jobs() {
    return jobs;
  }

  public Handlers handlers() {
    return handlers;
  }

  public Documents documents() {
    return documents;
  }

  public Drawing drawing() {
    return drawing;
  }

  public Keymaps keymaps() {
    return keymaps;
  }

  public Screens screens() {
    return screens;
  }

  public Geometry geometry() {
    return geometry;
  }

  public Canvases canvases() {
    return canvases;
  }

  public InterfaceFile interfaceFile() {
    return interfaceFile;
  }

  public Clipboard clipboard() {
    return clipboard;
  }

  public Journal journal() {
    return journal;
  }

  public Vigil vigil() {
    return vigil;
  }

  public Shelf shelf() {
    return shelf;
  }

  /** Asking for it loads the toolkit. */
  public Optional<Camera> camera() {
    return camera.get();
  }

  public Optional<Display> display() {
    return display;
  }

  /**
   * Takes the add-ons as they stand once the life cycle has settled, and greets those that have
   * started.
   */
  public void addonsChanged(List<AddonInfo> installed) {
    data.setAddons(installed);
    journal.addonsChanged();
    transactions.whenIdle(documents::greetAddons);
    changed();
  }

  /** Asks for one redraw after whatever is queued. Any thread may call it. */
  public void changed() {
    if (display.isPresent() && redrawQueued.compareAndSet(false, true)) {
      loop.execute(
          () -> {
            redrawQueued.set(false);
            display.get().redraw();
          });
    }
  }

  /** Lets the launcher stop the host. */
  public void quit() {
    quit.countDown();
  }

  /**
   * Ends the host, from outside the main loop. An add-on that blocks the loop delays it only
   * briefly.
   */
  void close() {
    briefly(
        () -> {
          clock.stop();
          modals.cancelAll();
          jobs.cancel(job -> true);
          display.ifPresent(Display::close);
          interfaceFile.save();
        });
    clock.stop();
    try {
      documents.autosave().close();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    registry.close();
    quit();
  }

  /** From outside the main loop: keeps unsaved work for the next host to recover. */
  void rescue() {
    documents.autosave().keep();
    briefly(documents.autosave()::rescue);
  }

  private void briefly(Runnable work) {
    vigil.stop();
    CompletableFuture.runAsync(work, loop)
        .orTimeout(STOP_SECONDS, TimeUnit.SECONDS)
        .exceptionally(
            failure -> {
              Reports.log(failure);
              return null;
            })
        .join();
  }

  void awaitQuit() throws InterruptedException {
    quit.await();
  }
}
