/**
 * Operator calls, from checking the arguments to the undo step, including modal runs and adjusting
 * the last operation.
 */
@Export
@NullMarked
package mortise.wm.call;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
