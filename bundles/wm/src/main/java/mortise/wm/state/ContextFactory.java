package mortise.wm.state;

import mortise.api.context.Context;
import mortise.wm.model.Overrides;
import mortise.wm.registry.Owner;

/**
 * Makes contexts. A context reaches every part of the kernel, so the implementation lies in the top
 * layer, and the lower layers know only this interface.
 */
public interface ContextFactory {
  /** A context on the present data, for use on the main loop. */
  Context create(Owner owner, Overrides overrides);
}
