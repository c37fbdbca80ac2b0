package mortise.api.context;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Work that runs later on the main loop, in a transaction. A change to the document is an undo
 * step.
 */
@ConsumerType
@FunctionalInterface
public interface Action {
  /** Does the work. If it throws, its changes are dropped and the user is told. */
  void run(Context context);
}
