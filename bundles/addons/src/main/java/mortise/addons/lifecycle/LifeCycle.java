package mortise.addons.lifecycle;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mortise.addons.request.FaultSearch;
import mortise.addons.runtime.LoadedAddon;
import mortise.addons.source.SourceWatcher;
import mortise.addons.text.Failures;
import mortise.api.context.MortiseException;
import mortise.api.operator.Result;
import mortise.base.LaunchProperties;
import mortise.wm.StartupTask;
import mortise.wm.WindowManager;
import mortise.wm.loop.MainLoop;
import mortise.wm.loop.Reports;
import mortise.wm.transaction.PreferenceSync;
import mortise.wm.transaction.Transactions;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Owns the life cycle's thread, which handles start-up, requests and file changes one at a time.
 */
@Component(
    service = {LifeCycle.class, StartupTask.class},
    immediate = true)
public final class LifeCycle implements StartupTask {
  private static final Logger LOG = LoggerFactory.getLogger(LifeCycle.class);

  /** How long the window is given to appear before the add-ons that started lazily are verified. */
  private static final long FIRST_PAINT_MILLIS = 1000;

  private final ExecutorService thread = MainLoop.newThread("mortise-addons");
  private final BundleContext context;
  private final LifeCycleParts parts;
  private final Transactions transactions;
  private final Reports reports;
  private final PreferenceSync preferenceSync;
  private final boolean hasWindow;
  private final boolean watch;
  private volatile @Nullable SourceWatcher watcher;
  private volatile @Nullable SourceWatcher preferenceWatcher;

  @Activate
  public LifeCycle(
      BundleContext context,
      @Reference WindowManager host,
      @Reference ServiceComponentRuntime runtime) {
    this.transactions = host.transactions();
    this.reports = host.reports();
    this.preferenceSync = host.preferenceSync();
    this.hasWindow = host.display().isPresent();
    this.watch = Boolean.parseBoolean(context.getProperty(LaunchProperties.WATCH));
    this.parts =
        new LifeCycleParts(host, context, runtime, this::submitUnlessStopping, this::failedInUse);
    this.context = context;
  }

  public LifeCycleParts parts() {
    return parts;
  }

  @Override
  public void run() {
    parts.supervisor().extensions().open(this::componentsChanged);
    boolean safeMode = parts.heldOff().isSafeMode();
    MainLoop.join(
        submitAndReport(
            () -> {
              if (watch && !safeMode) {
                Failures.attempt("watch files", this::startWatching);
              }
            }));
    // A window does not wait for every folder to be watched. That follows once it is open.
    Runnable sync = hasWindow ? this::syncWithProfileAndSources : this::watchAndSync;
    MainLoop.join(submitAndReport(safeMode ? this::syncWithProfile : sync));
    parts
        .heldOff()
        .search()
        .filter(step -> !safeMode && !hasWindow)
        .map(FaultSearch::reminderOf)
        .ifPresent(reports::warn);
  }

  @Override
  public void finished() {
    parts.supervisor().finishHostStart();
    parts.snapshots().loadedBuilds().forEach(parts.supervisor().crashMarkers()::clear);
    try {
      // The component runtime changes a property of its service soon after any component has
      // changed.
      context.addServiceListener(
          event -> componentsChanged(),
          "(objectClass=" + ServiceComponentRuntime.class.getName() + ")");
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException(e);
    }
    if (hasWindow && watcher != null) {
      filesChanged();
    }
    if (hasWindow) {
      CompletableFuture.delayedExecutor(FIRST_PAINT_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
          .execute(this::verifyLazilyStarted);
    }
  }

  /** Queues one add-on at a time, so that the user's requests need not wait for all. */
  private void verifyLazilyStarted() {
    executeQuietly(
        () ->
            parts
                .deployment()
                .verifyNextLazilyStarted()
                .ifPresent(
                    verified -> {
                      if (!verified.isLive()) {
                        parts.snapshots().publish();
                      }
                      verifyLazilyStarted();
                    }));
  }

  private void componentsChanged() {
    executeQuietly(
        () -> {
          if (parts.deployment().followComponents()) {
            parts.snapshots().publish();
          }
        });
  }

  /** Queues work that nobody has asked for, and only logs its failure. */
  private void executeQuietly(Failures.Action work) {
    try {
      var unused =
          reportingFailure(
              CompletableFuture.runAsync(
                  () -> Failures.causeOf(work).ifPresent(LOG::debug), thread));
    } catch (RejectedExecutionException e) {
      LOG.debug("The host is stopping", e);
    }
  }

  /**
   * Queues a request once the present operator call has committed. The command lasts until the
   * request is done.
   */
  public Result request(Consumer<LifeCycleParts> request) {
    transactions.afterCommit(
        () ->
            submit(
                () -> {
                  syncWithProfile();
                  request.accept(parts);
                }));
    return Result.FINISHED;
  }

  /** Reads something from the life cycle's parts, on the life cycle's thread. */
  public interface Query<T> {
    T answer(LifeCycleParts parts) throws IOException;
  }

  /**
   * Runs a query on the life cycle's thread and waits for the answer. Call this from a job, never
   * from the main loop.
   */
  public <T> T query(Query<T> query) {
    var answer = new AtomicReference<T>();
    MainLoop.join(
        submit(
            () -> {
              syncWithProfile();
              Failures.causeOf(() -> answer.set(query.answer(parts)))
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
    for (SourceWatcher watching : Arrays.asList(watcher, preferenceWatcher)) {
      if (watching != null) {
        watching.close();
      }
    }
    parts.builder().close();
    parts.supervisor().close();
  }

  /**
   * Publishes the failure at once and unloads the add-on later. The next command must already see
   * the failure, and the main loop may not wait for the life cycle's thread.
   */
  private void failedInUse(LoadedAddon loaded, String reason) {
    parts.snapshots().publishFailure(loaded.id(), reason);
    submitUnlessStopping(() -> parts.deployment().fail(loaded, reason));
  }

  private void startWatching() throws IOException {
    watcher =
        new SourceWatcher(
            () -> submitUnlessStopping(parts.sync()::reloadChangedFiles),
            this::filesChanged,
            reports::warn);
    preferenceWatcher = new SourceWatcher(() -> {}, this::preferencesChanged, reports::warn);
    preferencesChanged();
  }

  private void preferencesChanged() {
    SourceWatcher watching = preferenceWatcher;
    if (watching != null) {
      // The folder may only just have been created.
      watching.watch(List.of(parts.preferences().folder()));
    }
    preferenceSync.refresh();
  }

  private void filesChanged() {
    submitUnlessStopping(this::watchAndSync);
  }

  private void submitUnlessStopping(Runnable work) {
    try {
      var unused = submitAndReport(work);
    } catch (RejectedExecutionException e) {
      LOG.debug("Dropped work because the host is stopping", e);
    }
  }

  private void syncWithProfile() {
    Failures.attempt("read the installed add-ons", parts.deployment()::syncWithProfile);
    Failures.attempt(
        "read which built-in parts are disabled", parts.optionalBundles()::syncWithProfile);
  }

  private void watchAndSync() {
    // Watch before reading, so that a change between the two is not missed.
    renewWatch();
    syncWithProfileAndSources();
  }

  private void syncWithProfileAndSources() {
    syncWithProfile();
    Failures.attempt("update add-ons from their sources", parts.sync()::run);
  }

  private void renewWatch() {
    SourceWatcher watching = watcher;
    if (watching != null) {
      watching.watch(
          Stream.concat(
                  parts.sync().sources().stream(),
                  Stream.of(
                      parts.installations().folder(),
                      parts.heldOff().file(),
                      parts.optionalBundles().file()))
              .toList());
    }
  }

  private CompletableFuture<?> submitAndReport(Runnable work) {
    return reportingFailure(submit(work));
  }

  private CompletableFuture<?> reportingFailure(CompletableFuture<?> work) {
    return work.handle(
        (result, failure) -> {
          if (failure != null && !thread.isShutdown()) {
            reports.error(failure);
          }
          return true;
        });
  }

  private CompletableFuture<Boolean> submit(Runnable work) {
    return CompletableFuture.supplyAsync(
        () -> {
          Set<Path> before = parts.sync().sources();
          try {
            work.run();
            return true;
          } finally {
            parts.snapshots().publish();
            parts.sync().recordFolderEntries();
            if (watcher != null && !before.equals(parts.sync().sources())) {
              renewWatch();
              filesChanged();
            }
          }
        },
        thread);
  }
}
