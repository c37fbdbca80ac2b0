/** Descriptions of operators, and the completion of commands and paths. */
@Export
@NullMarked
package mortise.wm.help;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
