/** Windows and their areas, with no toolkit: where each lies, and what it shows. */
@Export
@NullMarked
package mortise.wm.screen;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
