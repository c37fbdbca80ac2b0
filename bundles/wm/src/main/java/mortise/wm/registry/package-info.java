/** The contributions that bundles offer as services, and who owns them. */
@Export
@NullMarked
package mortise.wm.registry;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
