package mortise.wm.operators;

import java.util.Map;
import mortise.api.context.Context;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Poll;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.wm.WindowManager;
import mortise.wm.call.Polls;
import mortise.wm.call.TakesAnyArguments;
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
  public static final class Undo extends BuiltIn implements Operator {
    @Activate
    public Undo(@Reference WindowManager host) {
      super(host);
    }

    @Override
    public Poll poll(Context context, Values args) {
      return Poll.require(host.history().position() > 0, "There is nothing to undo.");
    }

    @Override
    public Result execute(Context context, Values args) {
      return alone(() -> host.documents().jump(host.history().position() - 1));
    }
  }

  @Component
  @OperatorType(
      id = "ed.redo",
      label = "Redo",
      icon = "redo",
      description = "Make the last undone change again",
      utility = true)
  public static final class Redo extends BuiltIn implements Operator {
    @Activate
    public Redo(@Reference WindowManager host) {
      super(host);
    }

    @Override
    public Poll poll(Context context, Values args) {
      return Poll.require(
          host.history().position() + 1 < host.history().size(), "There is nothing to redo.");
    }

    @Override
    public Result execute(Context context, Values args) {
      return alone(() -> host.documents().jump(host.history().position() + 1));
    }
  }

  @Component
  @OperatorType(
      id = "ed.undo_history",
      label = "Go to Step",
      description = "Undo or redo up to this step",
      utility = true)
  public static final class Jump extends BuiltIn implements Operator {
    @Activate
    public Jump(@Reference WindowManager host) {
      super(host, STEP);
    }

    @Override
    public Poll poll(Context context, Values args) {
      int step = args.get(STEP);
      return Poll.require(
          step >= 0 && step < host.history().size(),
          "The history has the steps 0 to " + (host.history().size() - 1) + ".");
    }

    @Override
    public Result execute(Context context, Values args) {
      return alone(() -> host.documents().jump(args.get(STEP)));
    }
  }

  @Component
  @OperatorType(
      id = "ed.adjust",
      label = "Run Last Operation Again",
      description = "Run the last operator again in place of its result, with some values changed",
      utility = true)
  public static final class Adjust extends BuiltIn implements Operator, TakesAnyArguments {
    @Activate
    public Adjust(@Reference WindowManager host) {
      super(host);
    }

    @Override
    public Poll poll(Context context, Values args) {
      return Polls.unless(host.lastOperation().whyNotAdjustable());
    }

    @Override
    public Result execute(Context context, Values args) {
      Map<String, Object> edits = host.performer().arguments().forwarded();
      return handOver(() -> host.lastOperation().adjust(edits));
    }
  }

  @Component
  @OperatorType(
      id = "ed.repeat",
      label = "Repeat Last",
      description = "Run the last operator again with the same values",
      utility = true)
  public static final class Repeat extends BuiltIn implements Operator {
    @Activate
    public Repeat(@Reference WindowManager host) {
      super(host);
    }

    @Override
    public Poll poll(Context context, Values args) {
      return Polls.unless(host.lastOperation().whyNotRepeatable());
    }

    @Override
    public Result execute(Context context, Values args) {
      return handOver(host.lastOperation()::repeat);
    }
  }
}
