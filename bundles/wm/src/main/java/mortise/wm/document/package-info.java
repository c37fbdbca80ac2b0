/** The open document: its file, its history's moves and its autosave. */
@Export
@NullMarked
package mortise.wm.document;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
