/** Reads and writes JSON, and the looser form of it that commands use for lists and maps. */
@Export
@NullMarked
package mortise.data.json;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
