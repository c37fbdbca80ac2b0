/**
 * Stops running code. The classes of add-ons are rewritten to call this package, which they reach
 * through boot delegation.
 */
@Export
@NullMarked
package mortise.checkpoint;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
