/** Transactions, the handlers and the clock that run in or between them, and history events. */
@Export
@NullMarked
package mortise.wm.transaction;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
