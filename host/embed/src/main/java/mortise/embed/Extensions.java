package mortise.embed;

import java.util.List;
import java.util.function.Function;
import mortise.api.context.Registration;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The implementations of one {@linkplain Mortise.Builder#extensionPoint extension point}. Any
 * thread may use this, at the cost of a plain call.
 *
 * <p>An add-on's implementations appear once it has started and been checked, and an update
 * replaces them in one step. They are ordered by their service property {@code service.ranking},
 * highest first, then by the id of their add-on, and then by the name of their class.
 *
 * <p>Calls of an implementation are plain calls. They run on the caller's thread with its context
 * class loader, and what they throw reaches the caller.
 *
 * @param <T> the application's interface
 */
@ProviderType
public interface Extensions<T> {
  /**
   * The implementations at this moment, as an immutable list. An update may stop them at any time
   * afterwards, so prefer {@link #use} for calling them.
   */
  List<T> list();

  /**
   * Gives the list to a function, and returns the function's result. None of the implementations is
   * stopped until the function has returned. Do not keep them for longer. This waits only during an
   * update whose new version cannot start until the old one has stopped, as when both need one
   * port.
   */
  <R extends @Nullable Object> R use(Function<? super List<T>, ? extends R> function);

  /**
   * Runs an action on the main loop after each change of the list. An update is one change.
   *
   * @return a handle whose {@code cancel} ends the listening, on any thread
   */
  Registration onChange(Runnable action);
}
