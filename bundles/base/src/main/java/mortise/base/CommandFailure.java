package mortise.base;

/** A command that did not run. The message is one line for the user; the trace is in the log. */
public final class CommandFailure extends RuntimeException {
  public CommandFailure(String message) {
    super(Messages.oneLine(message));
  }
}
