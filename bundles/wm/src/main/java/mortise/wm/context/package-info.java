/** The contexts that callbacks get. */
@Export
@NullMarked
package mortise.wm.context;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
