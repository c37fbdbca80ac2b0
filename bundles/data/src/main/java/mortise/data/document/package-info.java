/** Stores the tree in files: documents, autosaves and preferences. */
@Export
@NullMarked
package mortise.data.document;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
