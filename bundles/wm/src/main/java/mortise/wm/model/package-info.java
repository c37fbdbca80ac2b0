/** Plain immutable values that the kernel and the toolkit share. */
@Export
@NullMarked
package mortise.wm.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
