/** What runs with no call from the user: handlers, timers and jobs. */
@Export
@NullMarked
package mortise.wm.time;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
