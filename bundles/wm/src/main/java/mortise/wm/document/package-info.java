/** The open document: creating, opening and saving it, undo and redo, and its autosave. */
@Export
@NullMarked
package mortise.wm.document;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
