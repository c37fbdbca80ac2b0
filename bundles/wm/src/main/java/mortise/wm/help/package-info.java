/** Finding out what there is: operators, their arguments, and paths. */
@Export
@NullMarked
package mortise.wm.help;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
