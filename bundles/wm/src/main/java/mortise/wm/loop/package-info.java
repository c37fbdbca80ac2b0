/** The main loop, and the ways in which any thread reaches the user. */
@Export
@NullMarked
package mortise.wm.loop;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
