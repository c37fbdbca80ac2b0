/** The one path that every change takes, from command text to undo step. */
@Export
@NullMarked
package mortise.wm.call;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
