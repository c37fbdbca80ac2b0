/**
 * Makes code that was written for a plain class path work in an add-on. The classes of add-ons are
 * rewritten to call this package, which they reach through boot delegation.
 */
@Export
@NullMarked
package mortise.woven;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
