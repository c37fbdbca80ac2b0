package mortise.addons;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;
import mortise.addons.osgi.AddonBundles;
import mortise.addons.osgi.Components;
import mortise.addons.profile.DropFolder;
import mortise.addons.profile.Installations;
import mortise.addons.source.Builder;
import mortise.addons.source.Watcher;
import mortise.api.addon.AddonInfo;
import mortise.api.operator.Result;
import mortise.base.LaunchProperties;
import mortise.wm.MainLoop;
import mortise.wm.StartupTask;
import mortise.wm.WindowManager;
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

  private final ExecutorService thread = MainLoop.newThread("mortise-addons");
  private final WindowManager host;
  private final Deployment deployment;
  private final Builder builder;
  private final SourceSync sync;
  private final Requests requests;
  private final boolean safeMode;
  private final boolean watch;
  private volatile @Nullable Watcher watcher;

  @Activate
  public LifeCycle(
      BundleContext context,
      @Reference WindowManager host,
      @Reference ServiceComponentRuntime runtime) {
    this.host = host;
    this.safeMode = Boolean.parseBoolean(context.getProperty(LaunchProperties.SAFE_MODE));
    this.watch = Boolean.parseBoolean(context.getProperty(LaunchProperties.WATCH));
    var installations = new Installations(host.profile(), host.reports()::warn);
    var dropFolder = new DropFolder(host.profile());
    var bundles = new AddonBundles(context);
    this.builder = new Builder(context.getDataFile("classpath").toPath(), bundles::libraries);
    this.deployment =
        new Deployment(host, installations, bundles, new Components(context, runtime), safeMode);
    this.sync = new SourceSync(deployment, builder, dropFolder, host.reports());
    this.requests = new Requests(host, deployment, installations, builder, dropFolder, sync);
  }

  @Override
  public void run() {
    MainLoop.join(
        inBackground(
            () -> {
              Step.attempt("read the installed add-ons", deployment::restore);
              if (watch && !safeMode) {
                Step.attempt(
                    "watch files",
                    () -> watcher = new Watcher(this::filesChanged, host.reports()::warn));
              }
            }));
    if (!safeMode) {
      MainLoop.join(inBackground(this::synchronize));
    }
  }

  /** From an operator: makes a request once the call has committed. The command waits for it. */
  Result request(Consumer<Requests> request) {
    host.transactions().afterCommit(() -> submit(() -> request.accept(requests)));
    return Result.FINISHED;
  }

  @Deactivate
  void stop() throws IOException {
    thread.shutdownNow();
    Watcher watching = watcher;
    if (watching != null) {
      watching.close();
    }
    builder.close();
  }

  private void filesChanged() {
    try {
      var unused = inBackground(this::synchronize);
    } catch (RejectedExecutionException e) {
      LOG.debug("Ignored a change because the host is stopping", e);
    }
  }

  private void synchronize() {
    // Watch before reading, so that a change between the two is not missed.
    renewWatch();
    Step.attempt("update add-ons from their sources", sync::run);
  }

  private void renewWatch() {
    Watcher watching = watcher;
    if (watching != null) {
      watching.watch(sync.sources());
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
          Set<Path> before = sync.sources();
          try {
            work.run();
            return true;
          } finally {
            List<AddonInfo> addons = deployment.slots().values().stream().map(Slot::info).toList();
            host.loop().run(() -> host.addonsChanged(addons));
            sync.remember();
            if (watcher != null && !before.equals(sync.sources())) {
              renewWatch();
              filesChanged();
            }
          }
        },
        thread);
  }
}
