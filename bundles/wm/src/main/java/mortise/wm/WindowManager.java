package mortise.wm;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import mortise.base.Console;
import mortise.wm.call.Calls;
import mortise.wm.keymap.Keymaps;
import mortise.wm.layout.Drawing;
import mortise.wm.registry.Registry;
import org.osgi.framework.BundleContext;

/**
 * The running kernel, as a service for the host's own bundles. Except for {@link #loop} and {@link
 * #reports}, its parts are used on the main loop.
 */
public final class WindowManager {
  private static final int STOP_SECONDS = 3;

  private final Path profile;
  private final MainLoop loop;
  private final Optional<Display> display;
  private final Reports reports;
  private final Registry registry;
  private final HostData data;
  private final Calls calls;
  private final Drawing drawing;
  private final Keymaps keymaps;
  private final AtomicBoolean redrawQueued = new AtomicBoolean();
  private final CountDownLatch quit = new CountDownLatch(1);

  WindowManager(
      BundleContext bundles,
      Path profile,
      Console console,
      Executor thread,
      Optional<Display> display) {
    MainLoop main = new MainLoop(thread);
    this.profile = profile;
    this.loop = main;
    this.display = display;
    this.reports =
        new Reports(
            console,
            report -> display.ifPresent(shown -> main.execute(() -> shown.report(report))));
    this.registry = new Registry(bundles, reports::error);
    this.data = new HostData(profile, loop, registry, reports);
    this.calls = new Calls(loop, registry, data, reports, this::changed);
    this.keymaps = new Keymaps(registry, calls);
    this.drawing = new Drawing(registry, data, calls, keymaps);
    registry.open(this::changed);
  }

  public Path profile() {
    return profile;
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

  public Calls calls() {
    return calls;
  }

  public Drawing drawing() {
    return drawing;
  }

  public Keymaps keymaps() {
    return keymaps;
  }

  public Optional<Display> display() {
    return display;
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
    CompletableFuture.runAsync(() -> display.ifPresent(Display::close), loop)
        .orTimeout(STOP_SECONDS, TimeUnit.SECONDS)
        .exceptionally(
            failure -> {
              Reports.log(failure);
              return null;
            })
        .join();
    registry.close();
    quit();
  }

  void awaitQuit() throws InterruptedException {
    quit.await();
  }
}
