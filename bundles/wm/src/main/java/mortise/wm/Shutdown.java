package mortise.wm;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.checkpoint.ExitCall;
import mortise.wm.document.Autosave;
import mortise.wm.loop.Reports;
import mortise.wm.registry.Faults;
import mortise.wm.toolkit.Display;
import org.osgi.framework.BundleContext;

/**
 * Stops the kernel. Call these methods from outside the main loop. A call that holds the main loop
 * is stopped, and one that cannot be stopped delays them by a few seconds at most.
 */
final class Shutdown {
  private static final int STOP_SECONDS = 3;

  private final BundleContext bundles;
  private final StateParts state;
  private final CallParts call;
  private final Autosave autosave;
  private volatile boolean loopIsExiting;

  Shutdown(BundleContext bundles, StateParts state, CallParts call, DocumentParts documentParts) {
    this.bundles = bundles;
    this.state = state;
    this.call = call;
    this.autosave = documentParts.autosave;
  }

  /** Cancels what is still running, closes the windows and sends the signal to quit. */
  void close() {
    if (state.hangs.stuck().isPresent()) {
      autosave.keepOnClose();
    } else if (!loopIsExiting) {
      state.hangs.beginShutdown();
      call.cancellableWait.stop();
      CompletableFuture.runAsync(this::closeOnMainLoop, state.loop)
          .orTimeout(STOP_SECONDS, TimeUnit.SECONDS)
          .exceptionally(
              failure -> {
                Reports.log(failure);
                autosave.keepOnClose();
                return null;
              })
          .join();
    }
    state.hangs.close();
    state.clock.stop();
    autosave.close();
    state.registry.close();
    state.quitSignal.send();
  }

  /**
   * Keeps unsaved work for the next host to recover, and names the code that is ending the process.
   */
  void rescue() {
    autosave.keepOnClose();
    ExitCall.find()
        .ifPresent(
            exit -> {
              loopIsExiting = state.loop.runsOn(exit.thread());
              state.reports.error(new MortiseException(describe(exit)));
            });
  }

  private String describe(ExitCall exit) {
    if (exit.isFromClosedFrame()) {
      return "Mortise is ending, because an add-on's window with EXIT_ON_CLOSE was closed. Such a window should use DISPOSE_ON_CLOSE.";
    }
    String caller =
        Faults.addonIn(bundles, exit.callers())
            .orElse(
                exit.isFromScript()
                    ? "a script"
                    : "the thread " + Messages.quote(exit.thread().getName()));
    return "Mortise is ending, because " + caller + " has called System.exit.";
  }

  private void closeOnMainLoop() {
    state.clock.stop();
    call.modals.cancelAll();
    call.jobs.cancel(job -> true);
    state.display.ifPresent(Display::close);
    state.interfaceFile.save();
  }
}
