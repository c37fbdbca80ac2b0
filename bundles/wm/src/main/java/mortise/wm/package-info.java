/** The window manager: where the host's own bundles meet the kernel. */
@Export
@NullMarked
package mortise.wm;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
