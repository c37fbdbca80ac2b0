package mortise.wm;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import mortise.wm.loop.Reports;
import mortise.wm.toolkit.Display;

/**
 * Stops the kernel. Call these methods from outside the main loop. An add-on that blocks the main
 * loop delays them by a few seconds at most.
 */
record Shutdown(StateParts state, CallParts call, DocumentParts documentParts) {
  private static final int STOP_SECONDS = 3;

  /** Cancels what is still running, closes the windows and sends the signal to quit. */
  void close() {
    runWithTimeLimit(
        () -> {
          state.clock.stop();
          call.modals.cancelAll();
          call.jobs.cancel(job -> true);
          state.display.ifPresent(Display::close);
          state.interfaceFile.save();
        });
    state.clock.stop();
    try {
      documentParts.autosave.close();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    state.registry.close();
    state.quitSignal.send();
  }

  /** Keeps unsaved work for the next host to recover. */
  void rescue() {
    documentParts.autosave.keepOnClose();
    runWithTimeLimit(documentParts.autosave::writeNow);
  }

  private void runWithTimeLimit(Runnable work) {
    call.cancellableWait.stop();
    CompletableFuture.runAsync(work, state.loop)
        .orTimeout(STOP_SECONDS, TimeUnit.SECONDS)
        .exceptionally(
            failure -> {
              Reports.log(failure);
              return null;
            })
        .join();
  }
}
