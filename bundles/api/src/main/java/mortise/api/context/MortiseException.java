package mortise.api.context;

/**
 * A failure that the user can understand and mend. Throw it from an operator to roll the call back
 * and show the message as it is: one line naming the thing, the cause and the remedy.
 */
public final class MortiseException extends RuntimeException {
  /** A failure with this line for the user. */
  public MortiseException(String message) {
    super(message);
  }

  /** A failure with this line for the user, and a cause for the log. */
  public MortiseException(String message, Throwable cause) {
    super(message, cause);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
