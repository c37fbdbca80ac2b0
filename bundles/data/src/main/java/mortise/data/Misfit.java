package mortise.data;

import mortise.base.Messages;

/** Why a property cannot take a value, as the rest of a sentence that starts with its path. */
final class Misfit extends RuntimeException {
  Misfit(String complaint) {
    super(complaint, null, false, false);
  }

  static Misfit mustBe(String wanted, Object given, String advice) {
    return new Misfit("must be " + wanted + ", not " + Messages.quote(given) + "." + advice);
  }
}
