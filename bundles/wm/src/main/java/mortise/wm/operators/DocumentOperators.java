package mortise.wm.operators;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Poll;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.data.Node;
import mortise.data.Store;
import mortise.wm.HostData;
import mortise.wm.WindowManager;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Operators that replace the whole document, which they do outside any transaction. */
public final class DocumentOperators {
  private static final Property<Boolean> EMPTY = Property.ofBoolean("empty", false);

  private DocumentOperators() {}

  /** Steps back in the history. */
  @Component
  @OperatorType(
      id = "ed.undo",
      label = "Undo",
      description = "Take back the last change to the document")
  public record Undo(WindowManager host) implements Operator {
    @Activate
    public Undo(@Reference WindowManager host) {
      this.host = host;
    }

    @Override
    public Poll poll(Context context, Values args) {
      return Poll.require(host.calls().history().canUndo(), "There is nothing to undo.");
    }

    @Override
    public Result execute(Context context, Values args) {
      return step(host, "ed.undo", host.calls().history()::undo);
    }
  }

  /** Steps forward in the history. */
  @Component
  @OperatorType(id = "ed.redo", label = "Redo", description = "Make the last undone change again")
  public record Redo(WindowManager host) implements Operator {
    @Activate
    public Redo(@Reference WindowManager host) {
      this.host = host;
    }

    @Override
    public Poll poll(Context context, Values args) {
      return Poll.require(host.calls().history().canRedo(), "There is nothing to redo.");
    }

    @Override
    public Result execute(Context context, Values args) {
      return step(host, "ed.redo", host.calls().history()::redo);
    }
  }

  /** Starts a new document with no history. */
  @Component
  @OperatorType(id = "wm.new", label = "New", description = "Start a new document")
  public record New(WindowManager host) implements Operator {
    @Activate
    public New(@Reference WindowManager host) {
      this.host = host;
    }

    @Override
    public List<Property<?>> properties() {
      return List.of(EMPTY);
    }

    @Override
    public Result execute(Context context, Values args) {
      boolean filled = !args.get(EMPTY);
      return alone(host, "wm.new", () -> host.calls().newDocument(filled));
    }
  }

  private static Result step(WindowManager host, String id, UnaryOperator<Node> move) {
    HostData data = host.data();
    return alone(
        host, id, () -> data.replace(Store.DOCUMENT, move.apply(data.store().get(Store.DOCUMENT))));
  }

  private static Result alone(WindowManager host, String id, Runnable work) {
    if (host.calls().depth() > 1) {
      throw new MortiseException(
          "Cannot run " + id + " inside another operator, whose undo step is not complete.");
    }
    host.calls().afterCommit(() -> CompletableFuture.runAsync(work, Runnable::run));
    return Result.FINISHED;
  }
}
