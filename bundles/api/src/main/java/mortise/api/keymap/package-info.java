/** Shortcuts that call operators. */
@Export
@Version("1.1.0")
@NullMarked
package mortise.api.keymap;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
