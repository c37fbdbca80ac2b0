package mortise.wm.operators;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.operator.Operator;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.wm.Display;
import mortise.wm.WindowManager;
import mortise.wm.screen.Spot;

/** An operator of the kernel, which reaches past the API. */
abstract class BuiltIn implements Operator {
  final WindowManager host;
  private final List<Property<?>> properties;

  BuiltIn(WindowManager host, Property<?>... properties) {
    this.host = host;
    this.properties = List.of(properties);
  }

  @Override
  public List<Property<?>> properties() {
    return properties;
  }

  /** Does work that no transaction could take back, once this call has committed. */
  Result then(Runnable work) {
    host.transactions().thenRun(work);
    return Result.FINISHED;
  }

  /** Like {@link #then}, for work that replaces the document. */
  Result alone(Runnable work) {
    requireOutermost();
    return then(work);
  }

  /** Runs other calls in place of this one, in the log too. */
  Result handOver(Supplier<? extends CompletionStage<?>> calls) {
    requireOutermost();
    host.performer().keepOutOfLog();
    host.transactions().afterCommit(calls);
    return Result.FINISHED;
  }

  /** Executes a call, once the user has had the chance to save what it would drop. */
  Result afterAskingToSave(Context context, Values args, Call call) {
    if (host.display().isEmpty() || !host.documents().isModified()) {
      return execute(context, args);
    }
    Spot spot = Spot.of(context);
    return handOver(
        () ->
            host.display()
                .orElseThrow()
                .askToSave(host.documents().name(), spot)
                .thenCompose(answer -> mayDrop(answer, spot))
                .thenCompose(
                    may ->
                        may
                            ? host.calls().run(call).thenApply(done -> may)
                            : CompletableFuture.completedFuture(may)));
  }

  private CompletableFuture<Boolean> mayDrop(Display.Answer answer, Spot spot) {
    return answer == Display.Answer.SAVE
        ? host.input()
            .activate(Call.of("wm.save"), "", spot)
            .thenApply(saved -> !host.documents().isModified())
        : CompletableFuture.completedFuture(answer == Display.Answer.DISCARD);
  }

  private void requireOutermost() {
    if (host.performer().depth() > 1) {
      throw new MortiseException(
          "This cannot run inside another operator, whose undo step is not complete. Run it before or after a script, and in an add-on from context.post.");
    }
  }
}
