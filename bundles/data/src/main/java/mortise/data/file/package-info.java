/** JSON and the files of a profile. */
@Export
@NullMarked
package mortise.data.file;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
