/** The host's data as immutable trees, with typed cursors and an undo history. */
@Export
@NullMarked
package mortise.data;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
