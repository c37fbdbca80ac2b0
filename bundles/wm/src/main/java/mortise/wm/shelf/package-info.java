/** The user's own buttons and macros. */
@Export
@NullMarked
package mortise.wm.shelf;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
