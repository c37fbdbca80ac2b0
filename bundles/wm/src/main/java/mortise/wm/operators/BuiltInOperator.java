package mortise.wm.operators;

import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import mortise.api.context.MortiseException;
import mortise.api.operator.Operator;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.wm.WindowManager;
import mortise.wm.call.OperatorStack;
import mortise.wm.transaction.Transactions;

/**
 * The base class of the host's own operators, which use the kernel's parts as well as the API. Each
 * constructor takes the parts that it needs from the {@link WindowManager}, and does not keep it.
 */
public abstract class BuiltInOperator implements Operator {
  protected final Transactions transactions;
  protected final OperatorStack operatorStack;
  private final List<Property<?>> properties;

  protected BuiltInOperator(WindowManager host, Property<?>... properties) {
    this.transactions = host.transactions();
    this.operatorStack = host.operatorStack();
    this.properties = List.of(properties);
  }

  @Override
  public List<Property<?>> properties() {
    return properties;
  }

  /**
   * Finishes the call, and runs work after the commit. This is for work that a rollback could not
   * take back.
   */
  protected Result afterCommit(Runnable work) {
    transactions.thenRun(work);
    return Result.FINISHED;
  }

  /**
   * Like {@link #afterCommit}, for work that replaces the document and so cannot be part of another
   * operator.
   */
  protected Result afterOutermostCommit(Runnable work) {
    requireOutermost();
    return afterCommit(work);
  }

  /**
   * Finishes the call, and then runs other calls. The Info log records them in place of this call.
   */
  protected Result replaceWith(Supplier<? extends CompletionStage<?>> calls) {
    requireOutermost();
    operatorStack.keepOutOfLog();
    transactions.afterCommit(calls);
    return Result.FINISHED;
  }

  private void requireOutermost() {
    if (operatorStack.depth() > 1) {
      throw new MortiseException(
          "This cannot run inside another operator, whose undo step is not complete. Run it before or after a script, and in an add-on from context.post.");
    }
  }
}
