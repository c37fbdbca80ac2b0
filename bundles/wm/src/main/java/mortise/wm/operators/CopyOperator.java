package mortise.wm.operators;

import java.util.Optional;
import mortise.api.context.Context;
import mortise.api.operator.Poll;
import mortise.api.operator.Result;
import mortise.api.property.Values;
import mortise.wm.WindowManager;
import mortise.wm.toolkit.Clipboard;

/** The base class of operators that put a text on the clipboard. */
public abstract class CopyOperator extends BuiltInOperator {
  private final String refusal;
  private final Clipboard clipboard;

  /**
   * Creates the operator.
   *
   * @param refusal what its poll says when there is nothing to copy
   */
  protected CopyOperator(WindowManager host, String refusal) {
    super(host);
    this.refusal = refusal;
    this.clipboard = host.clipboard();
  }

  /** The text to copy; empty if there is none. */
  protected abstract Optional<String> text(Context context);

  @Override
  public Poll poll(Context context, Values args) {
    return Poll.require(text(context).isPresent(), refusal);
  }

  @Override
  public Result execute(Context context, Values args) {
    String text = text(context).orElseThrow();
    operatorStack.keepOutOfLog();
    return afterCommit(() -> clipboard.set(text));
  }
}
