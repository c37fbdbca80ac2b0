/** Runs draw functions, and builds trees of widgets that do not depend on a toolkit. */
@Export
@NullMarked
package mortise.wm.layout;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
