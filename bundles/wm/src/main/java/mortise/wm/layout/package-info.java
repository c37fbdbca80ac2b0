/** Drawing into a layout tree that no toolkit has touched. */
@Export
@NullMarked
package mortise.wm.layout;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
