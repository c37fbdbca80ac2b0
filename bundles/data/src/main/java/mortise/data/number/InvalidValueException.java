package mortise.data.number;

import mortise.base.Messages;

/**
 * Says why a property cannot take a value. The message is the end of a sentence, and the code that
 * catches the exception puts the property's path in front of it.
 */
public final class InvalidValueException extends RuntimeException {
  public InvalidValueException(String reason) {
    super(reason, null, false, false);
  }

  public static InvalidValueException mustBe(String wanted, Object given, String advice) {
    return new InvalidValueException(
        "must be " + wanted + ", not " + Messages.quote(given) + "." + advice);
  }
}
