/** Work that goes on after a call has returned: timers, jobs and cancellable waits. */
@Export
@NullMarked
package mortise.wm.time;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
