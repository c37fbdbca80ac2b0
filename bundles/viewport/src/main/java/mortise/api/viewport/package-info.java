/** The 3D viewport's viewpoint and settings, for add-ons that draw overlays or offer tools. */
@Export
@Version("1.1.0")
@NullMarked
package mortise.api.viewport;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
