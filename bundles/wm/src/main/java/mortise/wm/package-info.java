/** Builds and starts the kernel, and offers its parts to the host's own bundles. */
@Export
@NullMarked
package mortise.wm;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
