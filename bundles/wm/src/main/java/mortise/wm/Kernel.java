package mortise.wm;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import mortise.api.operator.Call;
import mortise.base.CommandFailure;
import mortise.base.Console;
import mortise.base.LaunchProperties;
import mortise.base.Messages;
import mortise.base.Session;
import mortise.data.json.Json;
import mortise.wm.loop.MainLoop;
import mortise.wm.loop.Reports;
import mortise.wm.loop.StandardStreamEcho;
import mortise.wm.model.CommandText;
import mortise.wm.registry.OnDemandComponents;
import mortise.wm.time.CancellableWait;
import mortise.wm.toolkit.Display;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/**
 * Starts the window manager when the launcher asks, and passes commands from other threads to the
 * main loop.
 */
@Component
public final class Kernel implements Session {
  private final BundleContext bundles;
  private final OnDemandComponents components;
  private final ExecutorService headlessThread = MainLoop.newThread("mortise-main");
  private final AtomicBoolean stopped = new AtomicBoolean();
  private volatile @Nullable WindowManager host;
  private volatile boolean ready;
  private volatile Optional<StandardStreamEcho> echo = Optional.empty();

  @Activate
  public Kernel(BundleContext bundles, @Reference ServiceComponentRuntime runtime) {
    this.bundles = bundles;
    this.components = new OnDemandComponents(bundles, runtime);
  }

  @Override
  public synchronized void start(Console console) {
    if (host != null) {
      throw new IllegalStateException("The host has already started.");
    }
    Optional<Display> display =
        Boolean.parseBoolean(bundles.getProperty(LaunchProperties.WINDOW))
            ? components
                .services(
                    Display.class,
                    "("
                        + Display.IN_APPLICATION
                        + "="
                        + Launch.isInApplicationWindows(bundles)
                        + ")")
                .stream()
                .findFirst()
            : Optional.empty();
    Executor thread = display.map(Display::eventThread).orElse(headlessThread);

    var started =
        new WindowManager(
            new Launch(bundles, components, quietUntilReady(console), thread, display));
    host = started;
    // The standard streams of an application that embeds the host are not the host's to replace.
    if (display.isPresent()
        && !Boolean.parseBoolean(bundles.getProperty(LaunchProperties.EMBEDDED))) {
      echo = Optional.of(new StandardStreamEcho(started.reports()));
    }
    started.loop().runOutside(() -> startParts(display));
  }

  private void startParts(Optional<Display> display) {
    WindowManager started = started();
    started.loop().run(started.preferences()::load);
    started.loop().run(started.interfaceFile()::load);
    bundles.registerService(WindowManager.class, started, null);
    List<StartupTask> tasks = components.services(StartupTask.class, null);
    tasks.forEach(StartupTask::run);
    started
        .loop()
        .run(
            () -> {
              started.hangRecord().reportEarlier();
              started.documents().begin();
              ready = true;
              display.ifPresent(shown -> shown.show(started.toolkitHost()));
              // An application with windows of its own decides itself whether it has documents to
              // recover.
              if (!Launch.isInApplicationWindows(bundles)) {
                started.recoveryOffer().make();
              }
            });
    tasks.forEach(StartupTask::finished);
  }

  @Override
  public void run(String line) {
    submit(() -> CommandText.parse(line));
  }

  @Override
  public void runAll(List<String> lines, BiPredicate<Integer, CommandFailure> goOn) {
    var next = new AtomicInteger();
    while (next.get() < lines.size()) {
      try {
        if (started().timeLimit().isSet()) {
          run(lines.get(next.getAndIncrement()));
        } else {
          started().preferenceSync().refreshIfSaved();
          await(() -> MainLoop.join(started().loop().call(() -> runBatch(lines, next))));
        }
      } catch (CommandFailure failure) {
        if (!goOn.test(Math.max(0, next.get() - 1), failure) || stopped.get() || isStuck()) {
          return;
        }
      }
    }
  }

  /**
   * Runs lines on the main loop until a line fails or has not finished at once, or until another
   * task is waiting for the loop. Returns the completion of the last line that ran.
   */
  private CompletableFuture<?> runBatch(List<String> lines, AtomicInteger next) {
    WindowManager started = started();
    CompletableFuture<?> done = CompletableFuture.completedFuture(true);
    do {
      Optional<Call> call = CommandText.parse(lines.get(next.getAndIncrement()));
      if (call.isPresent()) {
        done = started.calls().run(call.get());
      }
    } while (next.get() < lines.size()
        && done.isDone()
        && !done.isCompletedExceptionally()
        && !started.loop().hasWaiting()
        && !stopped.get());
    return done;
  }

  @Override
  public void call(String operator, Map<String, ?> arguments) {
    submit(() -> Optional.of(Call.of(operator).setAll(arguments)));
  }

  @Override
  public void limitCommands(Duration limit) {
    started().timeLimit().set(limit);
  }

  @Override
  public Optional<Object> parse(String json) {
    try {
      return Json.readValue(json);
    } catch (IOException e) {
      throw new CommandFailure(Messages.quote(json) + " is no JSON.");
    }
  }

  @Override
  public void rescue() {
    WindowManager started = host;
    if (started != null && !stopped.get()) {
      started.shutdown().rescue();
    }
  }

  @Override
  public boolean isStuck() {
    return started().hangs().stuck().isPresent();
  }

  @Override
  public boolean isExecuting() {
    WindowManager started = host;
    return ready
        && started != null
        && (Thread.currentThread() instanceof CancellableWait.Worker
            || (started.loop().isCurrent() && started.operatorStack().depth() > 0));
  }

  @Override
  public boolean isOnMainLoop() {
    WindowManager started = host;
    return started != null && started.loop().isCurrent();
  }

  @Override
  public void runOutsideMainLoop(Runnable work) {
    WindowManager started = host;
    if (started == null) {
      work.run();
    } else {
      started.loop().runOutside(work);
    }
  }

  @Override
  public List<?> addons() {
    return started().addons().all();
  }

  @Override
  public void awaitQuit() {
    try {
      started().quitSignal().await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  @Deactivate
  public void stop() {
    WindowManager started = host;
    if (started != null && stopped.compareAndSet(false, true)) {
      started.shutdown().close();
      echo.ifPresent(StandardStreamEcho::close);
    }
    headlessThread.shutdown();
  }

  private void submit(Supplier<Optional<Call>> command) {
    await(() -> command.get().ifPresent(this::execute));
  }

  private void execute(Call call) {
    WindowManager started = started();
    started.preferenceSync().refreshIfSaved();
    if (started.timeLimit().isSet()) {
      started.timeLimit().run(call.operator(), () -> started.calls().run(call));
    } else if (started.loop().isCurrent()) {
      started.loop().await(started.calls().run(call));
    } else {
      MainLoop.join(started.loop().call(() -> started.calls().run(call)));
    }
  }

  private void await(Runnable command) {
    // Stopping the host cancels a command's job. The script must not continue as if that job had
    // finished.
    if (stopped.get()) {
      throw new CommandFailure("The host is stopping.");
    }
    try {
      command.run();
    } catch (RuntimeException e) {
      started().reports().listErrorsOf(e);
      throw new CommandFailure(Reports.log(e));
    }
  }

  /**
   * Turns text that is printed while the host starts into reports, because that text is not the
   * output of a command.
   */
  private Console quietUntilReady(Console console) {
    return new Console() {
      @Override
      public void print(String line) {
        if (ready) {
          console.print(line);
        } else {
          console.report(line);
        }
      }

      @Override
      public void report(String line) {
        console.report(line);
      }
    };
  }

  private WindowManager started() {
    return requireNonNull(host, "The host has not started.");
  }
}
