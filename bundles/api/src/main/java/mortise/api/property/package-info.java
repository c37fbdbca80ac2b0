/** Typed properties, the groups that hold them, and cursors into the host's data. */
@Export
@Version("1.1.0")
@NullMarked
package mortise.api.property;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
