package mortise.wm.document;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import mortise.api.operator.Call;
import mortise.wm.call.Calls;
import mortise.wm.loop.Reports;
import mortise.wm.model.HostEvent;
import mortise.wm.model.Overrides;
import mortise.wm.model.UiLocation;
import mortise.wm.toolkit.Display;

/** Tells the user at a start that an earlier run has left unsaved work. */
public record RecoveryOffer(
    Optional<Display> display, Reports reports, Autosave autosave, Calls calls) {
  /** Warns, and in a window also asks whether to recover the work now. */
  public void make() {
    if (!autosave.scan()) {
      return;
    }
    reports.warn(
        "Mortise ended with unsaved work. File > Recover Autosave, or the command wm.recover, opens it.");
    display.ifPresent(
        shown ->
            reports.ifItFails(
                shown
                    .ask(
                        UiLocation.in(0, ""),
                        "Unsaved Work",
                        "Mortise ended with unsaved work. Open it now? It also stays in File > Recover Autosave.",
                        "Recover",
                        "Not Now")
                    .thenCompose(
                        answer ->
                            answer == 0 ? recover() : CompletableFuture.completedFuture(false))));
  }

  private CompletableFuture<Boolean> recover() {
    return calls
        .invoke(Call.of("wm.recover"), Overrides.NONE, HostEvent.NONE)
        .done()
        .thenApply(done -> true);
  }
}
