/** The paths by which commands name values. */
@Export
@NullMarked
package mortise.data.path;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
