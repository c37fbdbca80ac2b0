/** From keys to calls. */
@Export
@NullMarked
package mortise.wm.keymap;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
