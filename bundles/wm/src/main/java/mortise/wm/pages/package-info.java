/** What shows the log, the shelf and the keymaps. */
@NullMarked
package mortise.wm.pages;

import org.jspecify.annotations.NullMarked;
