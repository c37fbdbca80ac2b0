/** The state that contexts and paths can reach: preferences, installed add-ons and hidden items. */
@Export
@NullMarked
package mortise.wm.state;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
