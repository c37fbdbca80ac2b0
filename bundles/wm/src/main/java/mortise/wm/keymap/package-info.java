/** The keymaps, which map keys to operator calls, and the user's edits of them. */
@Export
@NullMarked
package mortise.wm.keymap;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
