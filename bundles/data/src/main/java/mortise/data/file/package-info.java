/** Reads and writes the JSON files of a profile, safely against crashes and against other hosts. */
@Export
@NullMarked
package mortise.data.file;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
