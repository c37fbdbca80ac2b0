/** The scene of the built-in application, for add-ons that work on it. */
@Export
@Version("1.1.0")
@NullMarked
package mortise.api.scene;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
