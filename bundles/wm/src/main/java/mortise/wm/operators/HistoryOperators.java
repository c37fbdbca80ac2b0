package mortise.wm.operators;

import java.util.Map;
import mortise.api.context.Context;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Poll;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.data.tree.UndoHistory;
import mortise.wm.WindowManager;
import mortise.wm.call.Adjuster;
import mortise.wm.call.LastOperation;
import mortise.wm.call.Polls;
import mortise.wm.call.TakesAnyArguments;
import mortise.wm.document.Documents;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Undoing, redoing, adjusting and repeating. */
public final class HistoryOperators {
  private static final Property<Integer> STEP = Property.ofInt("step", 0).required();

  private HistoryOperators() {}

  @Component
  @OperatorType(
      id = "ed.undo",
      label = "Undo",
      icon = "undo",
      description = "Take back the last change to the document",
      utility = true)
  public static final class Undo extends BuiltInOperator implements Operator {
    private final UndoHistory history;
    private final Documents documents;

    @Activate
    public Undo(@Reference WindowManager host) {
      super(host);
      this.history = host.history();
      this.documents = host.documents();
    }

    @Override
    public Poll poll(Context context, Values args) {
      return Poll.require(history.position() > 0, "There is nothing to undo.");
    }

    @Override
    public Result execute(Context context, Values args) {
      return afterOutermostCommit(() -> documents.jump(history.position() - 1));
    }
  }

  @Component
  @OperatorType(
      id = "ed.redo",
      label = "Redo",
      icon = "redo",
      description = "Make the last undone change again",
      utility = true)
  public static final class Redo extends BuiltInOperator implements Operator {
    private final UndoHistory history;
    private final Documents documents;

    @Activate
    public Redo(@Reference WindowManager host) {
      super(host);
      this.history = host.history();
      this.documents = host.documents();
    }

    @Override
    public Poll poll(Context context, Values args) {
      return Poll.require(history.position() + 1 < history.size(), "There is nothing to redo.");
    }

    @Override
    public Result execute(Context context, Values args) {
      return afterOutermostCommit(() -> documents.jump(history.position() + 1));
    }
  }

  @Component
  @OperatorType(
      id = "ed.undo_history",
      label = "Go to Step",
      description = "Undo or redo up to this step",
      utility = true)
  public static final class Jump extends BuiltInOperator implements Operator {
    private final UndoHistory history;
    private final Documents documents;

    @Activate
    public Jump(@Reference WindowManager host) {
      super(host, STEP);
      this.history = host.history();
      this.documents = host.documents();
    }

    @Override
    public Poll poll(Context context, Values args) {
      int step = args.get(STEP);
      return Poll.require(
          step >= 0 && step < history.size(),
          "The history has the steps 0 to " + (history.size() - 1) + ".");
    }

    @Override
    public Result execute(Context context, Values args) {
      return afterOutermostCommit(() -> documents.jump(args.get(STEP)));
    }
  }

  @Component
  @OperatorType(
      id = "ed.adjust",
      label = "Run Last Operation Again",
      description = "Run the last operator again in place of its result, with some values changed",
      utility = true)
  public static final class Adjust extends BuiltInOperator implements Operator, TakesAnyArguments {
    private final LastOperation lastOperation;
    private final Adjuster adjuster;

    @Activate
    public Adjust(@Reference WindowManager host) {
      super(host);
      this.lastOperation = host.lastOperation();
      this.adjuster = host.adjuster();
    }

    @Override
    public Poll poll(Context context, Values args) {
      return Polls.toPoll(lastOperation.whyNotAdjustable());
    }

    @Override
    public Result execute(Context context, Values args) {
      Map<String, Object> edits = operatorStack.arguments().forwarded();
      return replaceWith(() -> adjuster.adjust(edits));
    }
  }

  @Component
  @OperatorType(
      id = "ed.repeat",
      label = "Repeat Last",
      description = "Run the last operator again with the same values",
      utility = true)
  public static final class Repeat extends BuiltInOperator implements Operator {
    private final LastOperation lastOperation;
    private final Adjuster adjuster;

    @Activate
    public Repeat(@Reference WindowManager host) {
      super(host);
      this.lastOperation = host.lastOperation();
      this.adjuster = host.adjuster();
    }

    @Override
    public Poll poll(Context context, Values args) {
      return Polls.toPoll(lastOperation.whyNotRepeatable());
    }

    @Override
    public Result execute(Context context, Values args) {
      return replaceWith(adjuster::repeat);
    }
  }
}
