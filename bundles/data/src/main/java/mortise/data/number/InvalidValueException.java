package mortise.data.number;

import mortise.base.Messages;

/** Why a property cannot take a value, as the rest of a sentence that starts with its path. */
public final class InvalidValueException extends RuntimeException {
  public InvalidValueException(String complaint) {
    super(complaint, null, false, false);
  }

  public static InvalidValueException mustBe(String wanted, Object given, String advice) {
    return new InvalidValueException(
        "must be " + wanted + ", not " + Messages.quote(given) + "." + advice);
  }
}
