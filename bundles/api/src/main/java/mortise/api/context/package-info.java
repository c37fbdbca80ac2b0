/** What the host hands to every callback. */
@Export
@Version("1.1.0")
@NullMarked
package mortise.api.context;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
