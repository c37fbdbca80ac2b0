package mortise.api.context;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Work that the host runs later on the main loop, in a transaction. If the action changes the
 * document, that change is an undo step.
 */
@ConsumerType
@FunctionalInterface
public interface Action {
  /** Does the work. If this throws, the host rolls its changes back and tells the user. */
  void run(Context context);
}
