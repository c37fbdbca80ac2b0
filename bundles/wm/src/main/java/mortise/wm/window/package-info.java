/** Windows and their areas as data: which exist, where they lie, and how they are saved. */
@Export
@NullMarked
package mortise.wm.window;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
