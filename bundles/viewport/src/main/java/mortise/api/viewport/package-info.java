/** What the 3D viewport looks at, for overlays and tools. */
@Export
@Version("1.0.0")
@NullMarked
package mortise.api.viewport;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
