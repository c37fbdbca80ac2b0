package mortise.addons.operators;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import mortise.addons.runtime.ManagedAddon;
import mortise.api.operator.Call;
import mortise.wm.loop.MainLoop;
import mortise.wm.loop.Reports;
import mortise.wm.model.UiLocation;
import mortise.wm.toolkit.Display;
import mortise.wm.view.InputRouter;

/** Asks whether to enable the add-on that another one is waiting for. */
record ProviderOffer(Optional<Display> display, MainLoop loop, Reports reports, InputRouter input) {
  /** Call this on the life cycle's thread. It does not wait for the answer. */
  void make(ManagedAddon waiting, UiLocation location) {
    ManagedAddon provider = waiting.provider().orElse(null);
    if (provider == null || display.isEmpty()) {
      return;
    }
    String name = provider.installation().description().name();
    String question =
        waiting.installation().description().name()
            + " needs "
            + name
            + ", which is disabled. Enable "
            + name
            + " too?";
    Call enable = Call.of("addon.enable").set("id", provider.id());
    loop.execute(
        () ->
            reports.ifItFails(
                display
                    .get()
                    .ask(location, "Another Add-on Is Needed", question, "Enable", "Not Now")
                    .thenCompose(
                        answer ->
                            answer == 0
                                ? input.activate(enable, location).thenApply(done -> true)
                                : CompletableFuture.completedFuture(false))));
  }
}
