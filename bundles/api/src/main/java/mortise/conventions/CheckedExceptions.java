package mortise.conventions;

import java.util.concurrent.Callable;

/**
 * Lets the checked exceptions of an add-on's code pass through methods that do not declare them.
 * The host catches every exception where it calls an add-on, and reports it as it was thrown.
 */
public final class CheckedExceptions {
  private CheckedExceptions() {}

  /** Runs code, and throws whatever the code throws. */
  public static <T> T letPass(Callable<T> code) {
    try {
      return code.call();
    } catch (Exception e) {
      throw CheckedExceptions.<RuntimeException>undeclared(e);
    }
  }

  @SuppressWarnings("unchecked")
  private static <X extends Exception> RuntimeException undeclared(Exception thrown) throws X {
    throw (X) thrown;
  }
}
