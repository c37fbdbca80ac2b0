package mortise.api.context;

/**
 * A failure that the user can understand and correct. Throw it from an operator to roll the call
 * back and show the message to the user. The message should be one line that names the thing, the
 * cause and the remedy.
 */
public final class MortiseException extends RuntimeException {
  /** Creates a failure with a one-line message for the user. */
  public MortiseException(String message) {
    super(message);
  }

  /** Creates a failure with a one-line message for the user, and a cause for the log. */
  public MortiseException(String message, Throwable cause) {
    super(message, cause);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
