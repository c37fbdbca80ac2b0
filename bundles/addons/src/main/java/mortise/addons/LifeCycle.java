package mortise.addons;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mortise.addons.source.Watcher;
import mortise.api.addon.AddonInfo;
import mortise.api.context.MortiseException;
import mortise.api.operator.Result;
import mortise.base.LaunchProperties;
import mortise.wm.StartupTask;
import mortise.wm.WindowManager;
import mortise.wm.loop.MainLoop;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Owns the life cycle's thread: start-up, requests and file changes take their turns on it. */
@Component(
    service = {LifeCycle.class, StartupTask.class},
    immediate = true)
public final class LifeCycle implements StartupTask {
  private static final Logger LOG = LoggerFactory.getLogger(LifeCycle.class);

  final Parts parts;

  private final ExecutorService thread = MainLoop.newThread("mortise-addons");
  private final WindowManager host;
  private final boolean watch;
  private volatile @Nullable Watcher watcher;

  @Activate
  public LifeCycle(
      BundleContext context,
      @Reference WindowManager host,
      @Reference ServiceComponentRuntime runtime) {
    this.host = host;
    this.watch = Boolean.parseBoolean(context.getProperty(LaunchProperties.WATCH));
    this.parts =
        new Parts(host, context, new Supervisor(host, context, runtime, this::failedInUse));
  }

  @Override
  public void run() {
    boolean safeMode = parts.holds.isSafeMode();
    MainLoop.join(
        inBackground(
            () -> {
              if (watch && !safeMode) {
                Step.attempt(
                    "watch files",
                    () ->
                        watcher =
                            new Watcher(
                                () -> later(parts.sync::glance),
                                this::filesChanged,
                                host.reports()::warn));
              }
            }));
    MainLoop.join(inBackground(safeMode ? this::follow : this::synchronize));
    parts
        .holds
        .search()
        .filter(step -> !safeMode && host.display().isEmpty())
        .map(FaultSearch::reminderOf)
        .ifPresent(host.reports()::warn);
  }

  @Override
  public void finished() {
    parts.supervisor.hostIsStarting = false;
    host.loop().call(host.addons()::all).stream()
        .flatMap(addon -> ((Standing) addon).life().stream())
        .forEach(life -> parts.supervisor.halts.forgive(life.installation.build()));
  }

  /** From an operator: makes a request once the call has committed. The command waits for it. */
  Result request(Consumer<Parts> request) {
    host.transactions()
        .afterCommit(
            () ->
                submit(
                    () -> {
                      follow();
                      request.accept(parts);
                    }));
    return Result.FINISHED;
  }

  /** A question about what is installed. */
  interface Question<T> {
    T answer(Parts parts) throws IOException;
  }

  /** From a job: waits for an answer from the life cycle's thread. */
  <T> T ask(Question<T> question) {
    var answer = new AtomicReference<T>();
    MainLoop.join(
        submit(
            () -> {
              follow();
              Step.causeOf(() -> answer.set(question.answer(parts)))
                  .ifPresent(
                      cause -> {
                        throw new MortiseException(cause);
                      });
            }));
    return requireNonNull(answer.get());
  }

  @Deactivate
  void stop() throws IOException {
    thread.shutdownNow();
    Watcher watching = watcher;
    if (watching != null) {
      watching.close();
    }
    parts.builder.close();
    parts.supervisor.memo.save();
    parts.supervisor.leaks.close();
  }

  /**
   * The next command must already see the failure, and the main loop cannot wait for the life
   * cycle.
   */
  private void failedInUse(Life life, String reason) {
    host.addons()
        .replace(
            host.addons().all().stream()
                .map(
                    addon ->
                        addon.id().equals(life.id()) ? ((Standing) addon).failed(reason) : addon)
                .toList());
    later(() -> parts.deployment.fail(life, reason));
  }

  private void filesChanged() {
    later(this::synchronize);
  }

  private void later(Runnable work) {
    try {
      var unused = inBackground(work);
    } catch (RejectedExecutionException e) {
      LOG.debug("Dropped work because the host is stopping", e);
    }
  }

  private void follow() {
    Step.attempt("read the installed add-ons", parts.deployment::follow);
    Step.attempt("read which built-in parts are disabled", parts.workbench::follow);
  }

  private void synchronize() {
    // Watch before reading, so that a change between the two is not missed.
    renewWatch();
    follow();
    Step.attempt("update add-ons from their sources", parts.sync::run);
  }

  private void renewWatch() {
    Watcher watching = watcher;
    if (watching != null) {
      watching.watch(
          Stream.concat(
                  parts.sync.sources().stream(),
                  Stream.of(
                      parts.installations.folder(), parts.holds.file(), parts.workbench.file()))
              .toList());
    }
  }

  private CompletableFuture<?> inBackground(Runnable work) {
    return submit(work)
        .whenComplete(
            (result, failure) -> {
              if (failure != null && !thread.isShutdown()) {
                host.reports().error(failure);
              }
            })
        .exceptionally(failure -> true);
  }

  private CompletableFuture<Boolean> submit(Runnable work) {
    return CompletableFuture.supplyAsync(
        () -> {
          Set<Path> before = parts.sync.sources();
          try {
            work.run();
            return true;
          } finally {
            List<AddonInfo> addons = parts.standings();
            host.loop().run(() -> host.addons().replace(addons));
            parts.sync.remember();
            if (watcher != null && !before.equals(parts.sync.sources())) {
              renewWatch();
              filesChanged();
            }
          }
        },
        thread);
  }
}
