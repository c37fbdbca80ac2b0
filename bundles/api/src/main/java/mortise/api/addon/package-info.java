/** An add-on's identity, state and preferences. */
@Export
@Version("1.1.0")
@NullMarked
package mortise.api.addon;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
