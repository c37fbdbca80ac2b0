/** The main loop, and the reports and redraws through which any thread reaches the user. */
@Export
@NullMarked
package mortise.wm.loop;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
