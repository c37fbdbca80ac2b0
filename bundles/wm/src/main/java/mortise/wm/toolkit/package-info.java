/** The interfaces between the kernel and a user interface toolkit. */
@Export
@NullMarked
package mortise.wm.toolkit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
