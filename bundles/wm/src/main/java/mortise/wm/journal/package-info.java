/** The Info log, and the script that replays it. */
@Export
@NullMarked
package mortise.wm.journal;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
