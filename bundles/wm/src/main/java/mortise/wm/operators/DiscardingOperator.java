package mortise.wm.operators;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import mortise.api.context.Context;
import mortise.api.operator.Call;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.wm.WindowManager;
import mortise.wm.call.Calls;
import mortise.wm.document.DocumentSaver;
import mortise.wm.document.OpenDocument;
import mortise.wm.model.UiLocation;
import mortise.wm.toolkit.Display;
import mortise.wm.view.InputRouter;

/** The base class of operators that drop the open document, and so first offer to save it. */
abstract class DiscardingOperator extends BuiltInOperator {
  private static final int SAVE = 0;
  private static final int DISCARD = 1;

  final Optional<Display> display;
  final DocumentSaver saver;
  final Calls calls;
  final OpenDocument document;
  final InputRouter input;

  DiscardingOperator(WindowManager host, Property<?>... properties) {
    super(host, properties);
    this.display = host.display();
    this.calls = host.calls();
    this.saver = host.saver();
    this.document = host.document();
    this.input = host.input();
  }

  @Override
  public abstract Result execute(Context context, Values args);

  /** Executes a call, once the user has had the chance to save the changes that it would drop. */
  Result afterAskingToSave(Context context, Values args, Call call) {
    if (display.isEmpty() || !document.isModified()) {
      return execute(context, args);
    }
    UiLocation location = UiLocation.of(context);
    return replaceWith(
        () ->
            display
                .orElseThrow()
                .ask(
                    location,
                    "Unsaved Changes",
                    "Save the changes to " + document.name() + "?",
                    "Save",
                    "Don't Save",
                    "Cancel")
                .thenCompose(answer -> mayDiscard(answer, location))
                .thenCompose(
                    allowed ->
                        allowed
                            ? calls.run(call).thenApply(done -> allowed)
                            : CompletableFuture.completedFuture(allowed)));
  }

  private CompletableFuture<Boolean> mayDiscard(int answer, UiLocation location) {
    return answer == SAVE
        ? input.activate(Call.of("wm.save"), location).thenApply(saved -> !document.isModified())
        : CompletableFuture.completedFuture(answer == DISCARD);
  }
}
