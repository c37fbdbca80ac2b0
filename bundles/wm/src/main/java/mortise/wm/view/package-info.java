/** What a toolkit calls to draw a window and to hand over the user's input. */
@Export
@NullMarked
package mortise.wm.view;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
