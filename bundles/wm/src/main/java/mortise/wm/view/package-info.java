/**
 * Draws whole windows and routes the user's input. The interfaces that a toolkit calls are
 * implemented here.
 */
@Export
@NullMarked
package mortise.wm.view;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
